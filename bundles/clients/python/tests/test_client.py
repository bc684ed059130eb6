"""The client against the product that KERRLINE names. KERRLINE_SAMPLES is the folder of the samples."""

import contextlib
import inspect
import io
import json
import multiprocessing
import os
import signal
import subprocess
import sys
import tempfile
import threading
import unittest
import warnings
from pathlib import Path
from unittest import mock

import kerrline
import numpy as np
from kerrline import _process, _progress, parts

SAMPLES = Path(os.environ["KERRLINE_SAMPLES"])
SOLITON = SAMPLES / "third-order-soliton.link"
#: A run of it takes hours.
ENDLESS = {"span.length": "1e5 km", "solver.tolerance": 1e-15}
TIME = np.arange(-256, 256) * 60e-12 / 512


def spread(z):
    """A Gaussian of 1 ps after z of beta2 = -20 ps^2/km (Agrawal, Nonlinear Fiber Optics, 3.2.9)."""
    q = 1e-24 + 20e-27j * z
    return 1e-12 / np.sqrt(q) * np.exp(-TIME**2 / (2 * q))


def linear(source, *more):
    return kerrline.Link(
        parts.grid(points=512, window="60 ps", wavelength="1550 nm"), parts.gnlse(name="F", beta2=(-20, "ps^2/km")),
        source, parts.span(fiber="F", length="100 m"), *more, name='K\u00f6ln <"&">')


def gaussian(*more):
    return linear(parts.pulse(shape="gaussian", peakPower="1 W", t0="1 ps"), *more)


def command(*arguments):
    return subprocess.run([_process._product(), *map(str, arguments)], capture_output=True, encoding="utf-8")


def process_id():
    kerrline.budget(gaussian())
    return _process._process._child.pid


@contextlib.contextmanager
def at_first_progress(action):
    once = threading.Semaphore(1)
    with mock.patch.object(_progress.ProgressLine, "show", lambda *_: once.acquire(blocking=False) and action()):
        yield


class Case(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)
        warnings.simplefilter("error", kerrline.KerrlineWarning)


class Results(Case):
    def test_a_run_is_that_of_the_command_line(self):
        printed = json.loads(command("run", SOLITON, "--set", "pulse.chirp=0.1", "--out", self.folder, "--json").stdout)
        result = kerrline.run(SOLITON, {"pulse.chirp": np.float64(0.1)})
        for name in "field", "evolution", "z", "time":
            np.testing.assert_array_equal(getattr(result, name), np.load(self.folder / f"{name}.npy"))
        self.assertEqual(printed["output"], result.summary["output"])

    def test_a_budget_is_that_of_the_command_line(self):
        link = SAMPLES / "dispersion-managed.link"
        self.assertEqual(json.loads(command("budget", link, "--json").stdout), kerrline.budget(link).summary)

    def test_samples_and_tables_are_arrays_and_outlast_a_save(self):
        loss = {"wavelength [nm]": [1400, 1700], "loss [dB/km]": np.full(2, 100.0)}
        link = linear(parts.field(file=spread(30))).set({"F.lossTable": loss})
        link.save(self.folder / "saved.link")
        moved = self.folder.with_name(self.folder.name + " moved")
        self.folder.rename(moved)
        self.addCleanup(moved.rename, self.folder)
        for each in link, moved / "saved.link":
            result = kerrline.run(each)
            np.testing.assert_allclose(result.field[0], 10**-0.5 * spread(130), atol=1e-9)
            self.assertEqual('K\u00f6ln <"&">', result.summary["name"])

    def test_a_field_may_bring_its_own_times(self):
        result = kerrline.run(linear(parts.field(file={"time [ps]": 1e12 * TIME, "field [sqrt(W)]": spread(30)})))
        np.testing.assert_allclose(result.field[0], spread(130), atol=1e-6)

    def test_spectra_and_traces_are_those_of_a_gaussian(self):
        result = kerrline.run(gaussian(), {"span.length": "0 m"})
        np.testing.assert_allclose(result.spectrum * 1e24, 2 * np.pi * np.exp(-(2e-12 * np.pi * result.frequency) ** 2), atol=1e-9)
        self.assertAlmostEqual(np.sqrt(np.pi), 1e12 * np.sum(result.wavelength_spectrum * np.gradient(result.wavelength)), 5)
        trace, spectrogram = result.figures("autocorrelation", "spectrogram")
        self.assertEqual("Delay (ps)", trace.x.title)
        np.testing.assert_allclose(trace.lines[0].y, np.exp(-trace.lines[0].x ** 2 / 2), atol=1e-9)
        row, column = np.unravel_index(spectrogram.map.values.argmax(), spectrogram.map.values.shape)
        self.assertEqual((0, 1550), (spectrogram.map.x[column], round(spectrogram.map.y[row], 6)))

    def test_a_saved_result_exports_its_autocorrelation_and_spectrogram(self):
        kerrline.run(gaussian(), {"span.length": "0 m"}).save(self.folder / "r.npz")
        for table in "autocorrelation", "spectrogram":
            done = command("export", self.folder / "r.npz", "--table", table, "--out", self.folder / f"{table}.csv")
            self.assertEqual((0, ""), (done.returncode, done.stderr))
        delay, trace = np.loadtxt(self.folder / "autocorrelation.csv", delimiter=",", skiprows=1, unpack=True)
        np.testing.assert_allclose(trace, np.exp(-delay**2 / 2), atol=1e-9)
        self.assertIn("Spectrogram", (self.folder / "spectrogram.csv").read_text()[:20])

    def test_a_study_gives_its_table(self):
        lengths = np.array([50, 100, 150])
        sweep = parts.study(parts.variable(path="span.length", values=(lengths, "m")), parts.measure(metric="peakPower", unit="W"))
        study = kerrline.study(gaussian(sweep))
        np.testing.assert_allclose(list(study.table.values())[2], 1 / np.hypot(1, lengths / 50), rtol=1e-6)
        self.assertEqual(["done"] * 3, list(study.table["Status"]))

    def test_a_design_gives_a_link_that_meets_its_limit(self):
        link = kerrline.Link(
            parts.grid(wavelength="1550 nm"), parts.transmitter(format="qpsk", symbolRate="32 GBd", power="0 dBm", symbols=1024))
        route = {"from": ["A", "B, north"], "to": ["B, north", "C"], "fiber": ["SSMF", "SSMF"], "length [km]": [80, 95]}
        design = kerrline.design(link, route=route, osnr="24 dB", trials=0)
        budget = kerrline.budget(design.link).summary
        self.assertEqual(175, budget["distance_km"])
        self.assertGreater(budget["channels"][0]["osnr_dB"], 24)
        self.assertIsNone(kerrline.design(link, route=route, osnr="60 dB", trials=0).link)

    def test_results_and_reports_plot_themselves(self):
        beam = kerrline.run(SAMPLES / "beams" / "vortex.link", {"span.length": 0.01})
        self.assertEqual(beam.field.shape[1:], tuple(map(len, beam.axes.values())))
        for each in kerrline.run(gaussian()), beam, kerrline.budget(SAMPLES / "dispersion-managed.link"):
            sheet = each.plot()
            sheet.savefig(io.BytesIO(), dpi=30)
            self.assertTrue(all(axes.has_data() for axes in sheet.axes))

    def test_parts_follow_the_declarations(self):
        self.assertLessEqual({"span", "gnlse", "split_step", "saturable_absorber", "qpsk"}, set(dir(parts)))
        self.assertIn("from_", inspect.signature(parts.variable).parameters)
        self.assertIn("ps/(nm km)", parts.gnlse.__doc__)
        with self.assertRaisesRegex(AttributeError, "Did you mean gnlse"):
            parts.gnsle


class Faults(Case):
    def test_bad_input_has_the_message_of_the_command_line(self):
        with self.assertRaises(kerrline.BadInput) as refusal:
            kerrline.run(SOLITON, {"span.length": "3 W"})
        self.assertEqual(command("run", SOLITON, "--set", "span.length=3 W").stderr.strip(), str(refusal.exception))
        with self.assertRaisesRegex(kerrline.BadInput, 'no attribute "lenght".*length'):
            kerrline.run(gaussian(parts.span(lenght="1 km")))

    def test_a_doubt_is_a_warning(self):
        with self.assertWarnsRegex(kerrline.KerrlineWarning, r"\[time-window\]"):
            kerrline.run(gaussian(), {"span.length": "2 km"})

    def test_a_failed_run_raises_and_keeps_what_it_has(self):
        # dP/dz = 2 P^2 per m blows up at half a metre.
        link = gaussian().set({"F.model": "typed", "F.nonlinear": "g*abs(A)^2*A", "F.g": "1 1/(W m)", "F.beta2": None})
        with self.assertRaises(kerrline.RunFailed) as failure, warnings.catch_warnings():
            warnings.simplefilter("ignore")
            kerrline.run(link)
        self.assertLess(failure.exception.result.z[-1], 0.51)

    def test_an_interrupt_cancels_the_run_and_keeps_the_process(self):
        before = process_id()
        with at_first_progress(lambda: os.kill(os.getpid(), signal.SIGINT)), self.assertRaises(KeyboardInterrupt):
            kerrline.run(gaussian(), ENDLESS | {"F.gamma": "20 1/(W km)"})
        self.assertEqual(before, process_id())

    def test_a_crash_is_an_exception_and_the_next_call_works(self):
        before = process_id()
        with at_first_progress(lambda: os.kill(before, signal.SIGKILL)), self.assertRaisesRegex(kerrline.Crashed, "status -9"):
            kerrline.run(gaussian(), ENDLESS | {"F.gamma": "20 1/(W km)"})
        self.assertNotEqual(before, process_id())

    @unittest.skipUnless(sys.platform == "linux", "It reads /proc")
    def test_the_process_has_no_port_and_ends_with_a_script_that_is_killed(self):
        script = "import kerrline, time; dir(kerrline.parts); print(kerrline._process._process._child.pid, flush=True); time.sleep(600)"
        with subprocess.Popen([sys.executable, "-c", script], stdout=subprocess.PIPE) as owner:
            server = int(owner.stdout.readline())
            own = {os.readlink(each) for each in Path(f"/proc/{server}/fd").iterdir()}
            tables = [table.read_text() for table in Path("/proc/net").iterdir() if table.name.rstrip("6") in ("tcp", "udp")]
            ports = {f"socket:[{row.split()[9]}]" for table in tables for row in table.splitlines()}
            self.assertFalse(own & ports)
            owner.kill()
        # A process that outlives its script holds the test here, until the caller's limit of time fails it.
        with contextlib.suppress(FileNotFoundError, ProcessLookupError):
            while Path(f"/proc/{server}/stat").read_text().split()[2] != "Z":
                threading.Event().wait(0.1)

    def test_a_forked_worker_has_its_own_process(self):
        before = process_id()
        with multiprocessing.get_context("fork").Pool(1) as pool:
            self.assertNotEqual(before, pool.apply(process_id))
        self.assertEqual(before, process_id())

    def test_progress_shows_in_a_notebook_and_not_in_a_file(self):
        for modules, shown in ({"ipykernel": None}, True), ({}, False):
            with mock.patch.dict(sys.modules, modules), mock.patch.object(_progress, "_QUIET_SECONDS", -1):
                with contextlib.redirect_stderr(io.StringIO()) as screen:
                    _progress.ProgressLine().show(0.5, "Checking")
            self.assertEqual(shown, "50%  Checking" in screen.getvalue())


if __name__ == "__main__":
    unittest.main()
