"""Runs other simulators from checkouts of their own. Each solver returns the output field and the seconds of solving."""
import contextlib
import io
import os
import subprocess
import sys
import time
import types
from pathlib import Path

import numpy as np

# samples/supercontinuum.link, in the units of gnlse-python: ps, m, W, nm.
POINTS = 8192
WINDOW = 12.5
BETAS = [-11.83e-3, 8.1038e-5, -9.5205e-8, 2.0737e-10, -5.3943e-13, 1.3486e-15, -2.5495e-18, 3.0524e-21, -1.714e-24]


def java(program, options=()):
    """The command for one of the programs here, with the bundles of the product on a plain class path."""
    root = Path(__file__).resolve().parents[2]
    subprocess.run([root / "kerrline", "--version"], check=True, stdout=subprocess.DEVNULL)
    product = max(root.glob(".build/product-*/ready"), key=os.path.getmtime).parent
    wanted = "org.kerrline.*", "org.jtransforms*", "org.visnow*", "org.eclipse.emf.*", "com.google.gson*", "org.apache.commons.numbers*", "de.siegmar*"
    jars = [jar for pattern in wanted for jar in product.glob("plugins/" + pattern) if jar.suffix == ".jar"]
    home = subprocess.check_output(["bash", "-c", 'source "$0" && find_jdk && echo "$JAVA_HOME"', root / "releng/toolchain.sh"], text=True)
    command = [Path(home.strip(), "bin/java"), "--add-modules", "jdk.incubator.vector", "-XX:+UseSerialGC", *options]
    return [*command, "-cp", os.pathsep.join(map(str, jars)), Path(__file__).with_name(program)]


def gnlse_python(checkout, rtol, method="RK45"):
    sys.path.insert(0, str(checkout))
    sys.modules.setdefault("hdf5storage", types.ModuleType("hdf5storage"))  # Used only for export.
    import gnlse

    step = WINDOW / POINTS
    setup = gnlse.GNLSESetup()
    setup.resolution = POINTS
    setup.time_window = WINDOW - step  # Its window includes both ends.
    setup.wavelength, setup.fiber_length, setup.nonlinearity = 835, 0.15, 0.11
    setup.raman_model, setup.self_steepening = gnlse.raman_blowwood, True
    setup.dispersion_model = gnlse.DispersionFiberFromTaylor(0, np.array(BETAS))
    setup.pulse_model = 100 / np.cosh((np.arange(POINTS) - POINTS // 2) * step / 0.0284)
    setup.rtol, setup.atol, setup.method = rtol, rtol / 10, method
    solver = gnlse.GNLSE(setup)
    # Its sampled Raman response is 9% weak on this grid. With the closed form, both solve the same equation.
    omega = 2 * np.pi * np.fft.fftfreq(POINTS, step)
    solver.RW = (0.0122**-2 + 0.032**-2) / ((1 / 0.032 - 1j * omega) ** 2 + 0.0122**-2) / step
    with contextlib.redirect_stderr(io.StringIO()):
        started = time.perf_counter()
        solution = solver.run()
        return solution.At[-1], time.perf_counter() - started


def opticommpy(checkout, launch, radians):
    """The line of wdm.link, with so much nonlinear phase in a step."""
    sys.path.insert(0, str(checkout))
    from optic.models.channels import manakovSSF
    from optic.utils import parameters

    def line(length):
        settings = parameters()
        settings.Ltotal, settings.Lspan, settings.alpha, settings.gamma = length, min(length, 80), 0.2, 1.3
        settings.Fc, settings.Fs, settings.D = 299792458 / 1550e-9, 512e9, 17
        settings.amp, settings.prgsBar, settings.maxNlinPhaseRot = "ideal", False, radians
        return settings

    manakovSSF(launch.T.copy(), line(1))  # Lets Numba compile.
    started = time.perf_counter()
    output = manakovSSF(launch.T.copy(), line(800))
    return output.T, time.perf_counter() - started


def fftw_microseconds(points):
    """The best of many transforms on one thread, with a measured plan, in place or not: whichever is faster."""
    import pyfftw

    samples = pyfftw.zeros_aligned(points, complex)
    least = np.inf
    for result in samples, pyfftw.zeros_aligned(points, complex):
        execute = pyfftw.FFTW(samples, result, flags=["FFTW_MEASURE"], planning_timelimit=3).execute
        samples[:] = 0
        end = time.perf_counter() + 0.3
        while time.perf_counter() < end:
            started = time.perf_counter()
            execute()
            execute()
            least = min(least, (time.perf_counter() - started) / 2)
    return least * 1e6
