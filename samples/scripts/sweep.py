"""The width of a sech pulse against its power. At 10 W it is a soliton, and keeps its 1.763 ps."""
import kerrline
from kerrline import parts

link = kerrline.Link(
    parts.grid(wavelength="1550 nm"),
    parts.gnlse(name="SMF", beta2="-20 ps^2/km", gamma="2 1/(W km)"),
    parts.pulse(shape="sech", t0="1 ps"),
    parts.span(fiber="SMF", length="200 m"))

for power in 5, 10, 20:
    result = kerrline.run(link, {"pulse.peakPower": (power, "W")})
    print(f"{power} W: {result.summary['output']['fwhm'] * 1e12:.3f} ps")
