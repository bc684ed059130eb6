"""Fits a fiber's nonlinearity to the spectrum that an analyser shows behind it."""
from pathlib import Path

import kerrline
import numpy as np
from kerrline import parts
from scipy.optimize import minimize_scalar

lab = Path(__file__).parent.parent / "lab"
nanometres, dBm = np.loadtxt(lab / "spectrum.csv", delimiter=",", skiprows=3, unpack=True)
measured = 10 ** (dBm / 10)
link = kerrline.Link(
    parts.grid(points=2048, window="17 ps", wavelength="1550 nm"),
    parts.gnlse(name="HNLF", dispersionTable=lab / "dispersion.csv", raman="blow-wood", selfSteepening=True),
    parts.pulse(shape="sech", energy="42 pJ", fwhm="200 fs"),
    parts.span(fiber="HNLF", length="5 m"))


def misfit(gamma):
    result = kerrline.run(link, {"HNLF.gamma": (gamma, "1/(W km)")}, evolution=False)
    shape = np.interp(nanometres * 1e-9, result.wavelength, result.wavelength_spectrum)
    return np.sum((np.sqrt(shape / shape.sum()) - np.sqrt(measured / measured.sum())) ** 2)


print(f"gamma = {minimize_scalar(misfit, bounds=(5, 14), method='bounded').x:.2f} 1/(W km)")
