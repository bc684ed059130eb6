function [budget, tables] = kerrline_budget(link, varargin)
%KERRLINE_BUDGET Power, dispersion, OSNR and more along a link, with no simulation.
%   [BUDGET, TABLES] = KERRLINE_BUDGET(LINK, PATH, VALUE, ...) returns what "kerrline budget --json" prints, and the tables as text.
%
%   See also KERRLINE_RUN.
[folder, cleanup] = scratch(); %#ok<ASGLU>
answer = call_kerrline('budget', link_request(link, varargin, folder), folder);
budget = answer.summary;
tables = answer.text;
end
