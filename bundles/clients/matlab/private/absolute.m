function path = absolute(name)
%ABSOLUTE A file's name from the root.
path = char(name);
if strncmp(path, '~/', 2)
    path = fullfile(getenv('HOME'), path(3:end));
elseif isempty(regexp(path, '^([A-Za-z]:)?[/\\]', 'once'))
    path = fullfile(pwd(), path);
end
end
