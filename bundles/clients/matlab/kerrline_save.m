function kerrline_save(file, link, varargin)
%KERRLINE_SAVE Writes a link for the workbench.
%   KERRLINE_SAVE(FILE, LINK, PATH, VALUE, ...) writes it with these changes. Each array of samples goes into a new file beside it.
%
%   See also KERRLINE_PART, KERRLINE_RUN.
[folder, cleanup] = scratch(); %#ok<ASGLU>
target = absolute(file);
request = link_request(link, varargin, fileparts(target));
request.out = target;
call_kerrline('save', request, folder);
end
