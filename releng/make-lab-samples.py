#!/usr/bin/env python3
"""Writes the files of samples/lab, which stand in for measurements. The spectrum owes nothing to Kerrline's solver.

Units are ps, m, W and nm. The field is A(t) = Σ Ã(ω) exp(−iωt), so NumPy's inverse transform gives the spectrum.
"""
from pathlib import Path

import numpy as np

FOLDER = Path(__file__).resolve().parent.parent / "samples" / "lab"
LIGHT = 299792.458  # nm/ps
CARRIER = 2 * np.pi * LIGHT / 1550
GAMMA, LENGTH, RAMAN_FRACTION = 0.011, 5.0, 0.18
ENERGY, FWHM, RATE = 42.0, 0.2, 100e6  # pJ, ps, Hz
RESOLUTION, FLOOR = 1.0, 3e-7  # nm, mW
POINTS, WINDOW, STEPS = 2048, 16.0, 2500


def dispersion(wavelength: np.ndarray) -> np.ndarray:
    """D in ps/(nm km), with its zero near 1477 nm."""
    return 2.2 + 0.026 * (wavelength - 1550) - 6e-5 * (wavelength - 1550) ** 2


def propagation_constant(omega: np.ndarray) -> np.ndarray:
    """β₂ integrated twice from the carrier."""
    fine = np.linspace(omega.min(), omega.max(), 200_001)
    wavelength = 2 * np.pi * LIGHT / (CARRIER + fine)
    beta = -1e-3 * dispersion(wavelength) * wavelength**2 / (2 * np.pi * LIGHT)
    for _ in range(2):
        beta = (np.cumsum(beta) - beta / 2) * (fine[1] - fine[0])
        beta -= np.interp(0, fine, beta)
    return np.interp(omega, fine, beta)


def output_spectrum(omega: np.ndarray) -> np.ndarray:
    """The energy of each bin in pJ, by RK4IP with even steps and the Raman response of Blow and Wood."""
    t0, h, tau1, tau2 = FWHM / (2 * np.arccosh(np.sqrt(2))), LENGTH / STEPS, 0.0122, 0.032
    time = (np.arange(POINTS) - POINTS // 2) * WINDOW / POINTS
    raman = (tau1**-2 + tau2**-2) / ((1 / tau2 - 1j * omega) ** 2 + tau1**-2)
    response = 1 - RAMAN_FRACTION + RAMAN_FRACTION * raman
    half = np.exp(0.5j * h * propagation_constant(omega))

    def nonlinear(spectrum: np.ndarray) -> np.ndarray:
        field = np.fft.fft(spectrum)
        index = np.fft.fft(response * np.fft.ifft(abs(field) ** 2)).real
        return 1j * h * GAMMA * (1 + omega / CARRIER) * np.fft.ifft(index * field)

    spectrum = np.fft.ifft(np.sqrt(ENERGY / (2 * t0)) / np.cosh(time / t0))
    for _ in range(STEPS):
        middle, k1 = half * spectrum, half * nonlinear(spectrum)
        k2 = nonlinear(middle + k1 / 2)
        k3 = nonlinear(middle + k2 / 2)
        spectrum = half * (middle + k1 / 6 + k2 / 3 + k3 / 3) + nonlinear(half * (middle + k3)) / 6
    return WINDOW * abs(spectrum) ** 2


def write(name: str, header: str, x: np.ndarray, y: np.ndarray) -> None:
    np.savetxt(FOLDER / name, np.column_stack([x, y]), fmt="%.0f,%.2f", header=header, comments="")


def main() -> None:
    noise = np.random.default_rng(1)
    origin = "# Computed for the tutorial by releng/make-lab-samples.py, with noise added. It is not a measurement.\n"
    places = np.arange(1000.0, 2301, 20)
    values = dispersion(places) + noise.normal(0, 0.01, places.size)
    write("dispersion.csv", origin + "Wavelength (nm),D (ps/nm/km)", places, values)

    omega = 2 * np.pi * np.fft.fftfreq(POINTS, WINDOW / POINTS)
    places = np.arange(1250.0, 1801)
    # The analyser's filter is a Gaussian whose noise bandwidth is the resolution.
    weights = np.exp(-np.pi * ((places[:, None] - 2 * np.pi * LIGHT / (CARRIER + omega)) / RESOLUTION) ** 2)
    power = weights @ output_spectrum(omega) * RATE * 1e-9 + FLOOR * noise.gamma(8, 1 / 8, places.size)
    write("spectrum.csv", origin + f"Resolution,{RESOLUTION} nm\nWavelength (nm),Level (dBm)", places, 10 * np.log10(power))


if __name__ == "__main__":
    main()
