function result = kerrline_run(link, varargin)
%KERRLINE_RUN Simulates a link.
%   RESULT = KERRLINE_RUN(LINK, PATH, VALUE, ...) takes the name of a link file, or a link from KERRLINE_PART, and changes to it:
%
%       result = kerrline_run('soliton.link', 'span.length', '3 km');
%       plot(result.time, abs(result.field).^2)
%
%   RESULT has field, evolution, z and the grid's axes, in SI units; spectrum by frequency and wavelength_spectrum by wavelength;
%   summary; warnings; and receiver, if the link has one. The errors are kerrline:badInput and kerrline:failed.
%
%   A value is a text, a number, {numbers, unit}, a table as {heading, column, ...}, or an array of samples.
%
%   See also KERRLINE_BUDGET, KERRLINE_PART, KERRLINE_SAVE.
[folder, cleanup] = scratch(); %#ok<ASGLU>
request = link_request(link, varargin, folder);
request.out = fullfile(folder, 'result.mat');
request.evolution = true;
answer = call_kerrline('run', request, folder);
if isfield(answer, 'failure')
    error('kerrline:failed', '%s', answer.failure);
end
result = load(request.out);
result.summary = jsondecode(result.summary);
result.warnings = answer.warnings;
if isfield(answer, 'receiver')
    result.receiver = answer.receiver.summary;
end
end
