"""A supercontinuum in 15 cm of photonic crystal fiber (Dudley, Genty and Coen, Rev. Mod. Phys. 78, 1135 (2006))."""
import kerrline
from kerrline import parts

betas = [-11.83, 8.1038e-2, -9.5205e-5, 2.0737e-7, -5.3943e-10, 1.3486e-12, -2.5495e-15, 3.0524e-18, -1.714e-21]
link = kerrline.Link(
    parts.grid(points=16384, window="14 ps", wavelength="835 nm"),
    parts.gnlse(name="PCF", gamma="0.11 1/(W m)", raman="blow-wood", selfSteepening=True,
                **{f"beta{n}": (beta, f"ps^{n}/km") for n, beta in enumerate(betas, 2)}),
    parts.pulse(shape="sech", peakPower="10 kW", t0="28.4 fs"),
    parts.span(fiber="PCF", length="15 cm"))
link.save("mine.link")

result = kerrline.run(link)
print(f"{result.summary['output']['energy'] * 1e12:.1f} pJ")
result.plot().savefig("supercontinuum.png")
