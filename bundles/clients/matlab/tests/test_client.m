function test_client()
%TEST_CLIENT Tries the functions under Octave, in an empty working folder, with KERRLINE set.
addpath(fileparts(fileparts(mfilename('fullpath'))));
part = @kerrline_part;
t = (-256:255) * 60e-12 / 512;

% A Gaussian of width t0 has, after z, the field t0/q exp(-t^2/2q^2) with q^2 = t0^2 - i beta2 z.
spread = @(z) 1e-12 / sqrt(1e-24 + 20e-27i * z) * exp(-t.^2 / (2 * (1e-24 + 20e-27i * z)));
link = part('link', 'name', 'K''öln $(x)', part('grid', 'points', 512, 'window', '60 ps', 'wavelength', '1550 nm'), ...
    part('fiber', 'name', 'F', 'model', 'gnlse', 'beta2', {-20, 'ps^2/km'}), ...
    part('field', 'file', spread(30)), part('span', 'fiber', 'F', 'length', '1 m'));
result = kerrline_run(link, 'span.length', '70 m', 'F.lossTable', {'wavelength [nm]', [1400 1700], 'loss [dB/km]', [100 100]});
assert(result.time, t, 1e-24);
assert(result.field, 10^(-7 / 20) * spread(100), 1e-9);
assert(result.summary.name, 'K''öln $(x)');
assert(trapz(result.frequency, result.spectrum), 10^(-0.7) * sqrt(pi) * 1e-12, 1e-20);
assert(isempty(result.warnings));

kerrline_save('saved.link', link, 'span.length', '20 m');
result = kerrline_run('saved.link');
assert(result.field, spread(50), 1e-9);

budget = kerrline_budget('saved.link', 'F.loss', '0.2 dB/km', 'span.length', '80 km');
assert(budget.distance_km, 80);

try
    kerrline_run(link, 'span.length', 3);
    error('It was accepted.');
catch refusal
    assert(refusal.identifier, 'kerrline:badInput');
    assert(~isempty(strfind(refusal.message, 'length = "3" has no unit')));
end

result = kerrline_run(link, 'span.length', '2 km');
assert(~isempty(strfind(strjoin(result.warnings'), '[time-window]')));
end
