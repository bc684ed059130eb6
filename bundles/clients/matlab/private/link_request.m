function request = link_request(link, changes, folder)
%LINK_REQUEST How a call names a link and its changes. Arrays of samples are kept in FOLDER.
if isstruct(link)
    request.link = struct('file', absolute('Untitled.link'), 'tree', tree(link, folder));
else
    request.link = struct('file', absolute(link));
end
request.set = pairs(changes, folder);
end

function node = tree(part, folder)
inside = cellfun(@(inner) tree(inner, folder), part.inside, 'UniformOutput', false);
node = struct('tag', part.tag, 'set', {pairs(part.settings, folder)}, 'inside', {inside});
end

function list = pairs(settings, folder)
if mod(numel(settings), 2) ~= 0
    error('kerrline:badInput', 'Settings come in pairs, as in ''span.length'', ''3 km''.');
end
list = cell(1, numel(settings) / 2);
for k = 1:numel(list)
    list{k} = {char(settings{2 * k - 1}), as_text(settings{2 * k}, folder)};
end
end

function text = as_text(value, folder)
if ischar(value) || isstring(value)
    text = char(value);
elseif islogical(value)
    text = mat2str(value);
elseif iscell(value) && numel(value) == 2 && isnumeric(value{1})
    text = strjoin(arrayfun(@(number) [digits(number) ' ' char(value{2})], value{1}(:)', 'UniformOutput', false), ', ');
elseif iscell(value)
    text = as_table(value(1:2:end), value(2:2:end));
elseif isnumeric(value) && numel(value) > 1
    text = as_npy(value, folder);
elseif isnumeric(value) && isreal(value)
    text = digits(value);
else
    error('kerrline:badInput', 'A setting cannot take this %s. Give a text such as ''3 km''.', class(value));
end
end

function text = digits(number)
text = sprintf('%.15g', number);
if ~isempty(number) && str2double(text) ~= number
    text = sprintf('%.17g', number);
end
end

function text = as_table(headings, columns)
% As it stands in a link, with a bar before each row.
if numel(headings) ~= numel(columns) || numel(unique(cellfun(@numel, columns))) ~= 1 || ~all(cellfun(@isreal, columns))
    error('kerrline:badInput', 'A table is {heading, column, ...}, with real columns of equal length.');
end
rows = cell2mat(cellfun(@(column) double(column(:))', columns(:), 'UniformOutput', false));
text = ['| "' strjoin(cellfun(@char, headings, 'UniformOutput', false), '","') '"' ...
    sprintf([' | ' strjoin(repmat({'%.17g'}, 1, numel(columns)), ',')], rows)];
end

function file = as_npy(samples, folder)
% Version 1 of NumPy's format, in Fortran's order, which is MATLAB's.
if isvector(samples)
    shape = sprintf('%d,', numel(samples));
else
    shape = sprintf('%d,', size(samples));
end
header = sprintf('%-117s\n', ['{''descr'': ''<c16'', ''fortran_order'': True, ''shape'': (' shape '), }']);
file = [tempname(folder) '.npy'];
stream = fopen(file, 'w', 'ieee-le');
if stream < 0
    error('kerrline:failed', '%s cannot be written.', folder);
end
fwrite(stream, [147, double('NUMPY'), 1, 0, numel(header), 0, double(header)]);
fwrite(stream, [real(samples(:))'; imag(samples(:))'], 'double');
fclose(stream);
end
