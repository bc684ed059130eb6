function answer = call_kerrline(name, request, folder)
%CALL_KERRLINE Has "kerrline serve" answer one request, and passes on its warnings.
%   The request goes in a file, so that no shell sees the user's texts.
request.protocol = 1;
request.call = name;
file = fullfile(folder, 'request.json');
stream = fopen(file, 'w');
fwrite(stream, unicode2native(jsonencode(request), 'UTF-8'));
fclose(stream);
[status, output] = system([quoted(product()) ' serve ' quoted(file) ' 2>&1']);
lines = strsplit(output, char(10));
replies = lines(strncmp(lines, '{"answer"', 9) | strncmp(lines, '{"error"', 8));
if isempty(replies)
    error('kerrline:failed', 'Kerrline ended with the status %d. If it was not found, point KERRLINE at its folder. %s', status, output);
end
reply = jsondecode(replies{end});
if isfield(reply, 'bad_input') && reply.bad_input
    error('kerrline:badInput', '%s', reply.error);
elseif isfield(reply, 'error')
    error('kerrline:failed', '%s', reply.error);
end
answer = reply.answer;
if isfield(answer, 'warnings')
    answer.warnings = [cell(0, 1); answer.warnings(:)];
    cellfun(@(message) warning('kerrline:doubt', '%s', message), answer.warnings);
end
end

function script = product()
script = getenv('KERRLINE');
if isempty(script)
    script = 'kerrline';
elseif isfolder(script)
    script = fullfile(script, 'kerrline');
end
end

function word = quoted(text)
if ispc()
    word = ['"' text '"'];
else
    word = ['''' strrep(text, '''', '''\''''') ''''];
end
end
