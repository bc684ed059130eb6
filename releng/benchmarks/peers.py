"""Runs other simulators from checkouts of their own. Each solver returns the output field and the seconds of solving."""
import contextlib
import io
import os
import subprocess
import sys
import tempfile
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


def pylaserpulse(checkout, steps):
    """The fiber of samples/lasers/ytterbium-pulse.link, pumped forwards. Returns the energy, the peak power and the seconds."""
    package = types.ModuleType("pyLaserPulse")  # Its own start-up would load a window's toolkit.
    package.__path__ = [str(checkout / "pyLaserPulse")]
    sys.modules.update({"pyLaserPulse": package, "pyLaserPulse.bessel_mode_solver": types.ModuleType("unused")})
    from pyLaserPulse import base_components, grid, pulse

    class Fiber(base_components.step_index_active_fibre):
        def get_overlaps_core_light(self, points, *_):
            return np.full(points, 0.8)

    def lines(wavelengths, *terms):
        return 1e-27 * sum(height * np.exp(-(((wavelengths - centre) / width) ** 2)) for height, centre, width in terms)

    nm = np.arange(850, 1250, 0.05)
    emission = lines(nm, (2325, 975, 4), (160, 978, 12), (340, 1025, 20), (175, 1050, 60), (150, 1030, 90))
    absorption = lines(nm, (180, 950, 70), (360, 895, 24), (510, 918, 22), (160, 971, 12), (2325, 975, 4))
    window = grid.grid(512, 1030e-9, 299792458 / (299792458 / 1030e-9 - 32e12))
    light = pulse.pulse(300e-15, [40e-12 / 300e-15 / 1.064467, 0], "Gauss", 50e6, window)
    data = checkout / "pyLaserPulse/data/materials"
    with tempfile.NamedTemporaryFile("w") as table:
        np.savetxt(table.name, np.column_stack([nm, emission, absorption]), delimiter="\t")
        # With a counter pump, even a dark one, it takes equal steps. With a bright one its sweeps do not converge here.
        pump = {"co_pump_power": 0.3, "co_pump_wavelength": 976e-9, "co_pump_bandwidth": 1e-9, "counter_pump_power": 0}
        fiber = Fiber(window, 1, data / "loss_spectra/silica.dat", data / "Raman_profiles/silica.dat", 6e-6, 0.13, 1e9, 2.6e-20, 0, 1e-5, 3e25,
                      table.name, 50e6, 128, [951e-9, 1001e-9], data / "Sellmeier_coefficients/silica.dat", pump, lifetime=0.84e-3)
    fiber.loss *= 0
    fiber.override_dispersion_using_Taylor_coefficients([23e-27])
    fiber.self_steepening[:] = -4e-3j
    fiber.signal_mode_area[:] = fiber.pump_mode_area[:] = np.pi * 3e-6**2 / 0.8
    fiber._precalculate_propagation_values()
    fiber.num_steps, fiber.dz = steps, 1 / steps
    started = time.perf_counter()
    power = np.sum(np.abs(fiber.propagate(light).field) ** 2, axis=0)
    return power.sum() * window.dt, power.max(), time.perf_counter() - started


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
