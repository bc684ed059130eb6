function part = kerrline_part(tag, varargin)
%KERRLINE_PART A tag of a link that is built in code.
%   PART = KERRLINE_PART(TAG, KEY, VALUE, ..., INNER, ...) takes settings, and the parts inside it. A whole link has the tag 'link':
%
%       link = kerrline_part('link', kerrline_part('grid', 'wavelength', '1550 nm'), ...
%           kerrline_part('fiber', 'name', 'SMF', 'model', 'gnlse', 'D', '17 ps/(nm km)'), ...
%           kerrline_part('pulse', 'shape', 'sech', 'peakPower', '1 W', 'fwhm', '2 ps'), ...
%           kerrline_part('span', 'fiber', 'SMF', 'length', '1 km'));
%
%   "kerrline describe ID" lists the settings of each.
%
%   See also KERRLINE_RUN, KERRLINE_SAVE.
inner = cellfun(@isstruct, varargin);
part = struct('tag', char(tag), 'settings', {varargin(~inner)}, 'inside', {varargin(inner)});
end
