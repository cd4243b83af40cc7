"""Follows docs/studio-to-transmitter.md on three computers, each a network namespace, with real JACK servers.

GStreamer plays a file into the first, jack_rec records the third, and sox measures what it recorded.
"""
import json
import os
import re
import shutil
import signal
import subprocess
import sys
import tempfile
import time
import unittest
from pathlib import Path

GUIDE = (Path(__file__).resolve().parents[2] / "docs/studio-to-transmitter.md").read_text(encoding="utf-8")
ADDRESSES = {"Studio": "192.0.2.1", "Control": "192.0.2.2", "Mast": "192.0.2.3"}
SKIPPED = 77


def commands_for(place):
    return re.search(rf"```sh\n# On {place}\n(.*?)```", GUIDE, re.DOTALL)[1]


def file_named(name):
    return re.search(rf"`{re.escape(name)}`.*?```json\n(.*?)```", GUIDE, re.DOTALL)[1]


def sh(script, **options):
    done = subprocess.run(["bash", "-ec", script], capture_output=True, text=True, timeout=120, **options)
    assert done.returncode == 0, f"{script}\n{done.stdout}{done.stderr}"
    return done


def wait_for(what, condition):
    deadline = time.monotonic() + 90
    while not (found := condition()):
        assert time.monotonic() < deadline, f"Never saw: {what}"
        time.sleep(0.1)
    return found


class Computer:
    """A network namespace on the bridge, with a folder and a JACK server of its own."""

    def __init__(self, test, name):
        self.test, self.name = test, name
        self.folder = Path(tempfile.mkdtemp())
        test.addCleanup(shutil.rmtree, self.folder)
        self.environment = {**os.environ, "JACK_DEFAULT_SERVER": f"signalbox-guide-{name}", "JACK_NO_AUDIO_RESERVATION": "1"}
        self.prefix = []
        holder = self.start("exec unshare --net sleep 900")
        wait_for("a namespace", lambda: Path(f"/proc/{holder.pid}/comm").read_text() == "sleep\n")
        self.prefix = ["nsenter", "--net", "--target", str(holder.pid)]
        sh(f"ip link add {name} type veth peer eth0 netns {holder.pid}; ip link set {name} master lan up")
        sh(f"{' '.join(self.prefix)} sh -c 'ip link set lo up; ip link set eth0 up; ip address add {ADDRESSES[name]}/24 dev eth0'")
        (self.folder / f"{name.lower()}.json").write_text(file_named(f"{name.lower()}.json"))

    def start(self, script):
        with open(self.folder / "log", "a") as log:
            process = subprocess.Popen([*self.prefix, "bash", "-ec", script], cwd=self.folder, env=self.environment,
                                       stdout=log, stderr=log)
        self.test.addCleanup(process.wait)
        self.test.addCleanup(process.terminate)
        return process

    def run(self, script):
        return sh(script, cwd=self.folder, env=self.environment)

    def start_jack(self, rate):
        self.start(f"exec jackd -n $JACK_DEFAULT_SERVER -d dummy -r {rate} -p 1024")
        self.run("jack_wait --wait --timeout 60")

    def serve(self):
        self.unit = self.start(commands_for("every computer") + "exec " + commands_for(self.name))

    def log(self):
        return (self.folder / "log").read_text()


class GuideTest(unittest.TestCase):
    def on_air(self):
        """The level at the transmitter, in dB below full scale, and the frequency."""
        self.mast.run("jack_rec -f air.wav -d 1 -b 24 signalbox:tx_1 signalbox:tx_2")
        report = self.mast.run("sox air.wav -n remix 1 stat stats").stderr
        return (float(re.search(r"RMS lev dB +(\S+)", report)[1]) + 3.01, int(re.search(r"frequency: +(\S+)", report)[1]))

    def await_programme(self, decibels):
        def is_right():
            level, hertz = self.on_air()
            return abs(level - decibels) < 0.05 and abs(hertz - 997) < 5
        wait_for(f"the programme at {decibels} dB", is_right)

    def test_the_guide_puts_a_file_on_air_and_keeps_it_there(self):
        sh("ip link set lo up; ip link add lan type bridge; ip link set lan up; ip address add 192.0.2.9/24 dev lan")
        computers = studio, control, self.mast = [Computer(self, name) for name in ADDRESSES]
        studio.start_jack(48000)
        self.mast.start_jack(44100)
        for computer in computers:
            computer.serve()
        wait_for("both trunks", lambda: control.log().count("The trunk is up") == 2)

        wait_for("a word on the missing player", lambda: "waiting for the JACK port player:out_1." in studio.log())
        # The player comes after the unit, which must connect it. GStreamer adds its element's name to each port's.
        studio.run("sox -n -r 48000 -c 2 -b 16 tone.flac synth 300 sine 997 gain -12")
        studio.start("exec gst-launch-1.0 filesrc location=tone.flac ! flacparse ! flacdec ! audioconvert ! "
                     "jackaudiosink name=x client-name=player connect=0 buffer-time=500000")
        wait_for("the player", lambda: "player:out_x_2" in studio.run("jack_lsp").stdout)
        studio.run("for side in 1 2; do jack_alias player:out_x_$side player:out_$side; done")
        self.assertLess(self.on_air()[0], -100)

        own = commands_for("your own computer")
        found = sh(own).stdout
        for name, address in ADDRESSES.items():
            self.assertRegex(found, rf"{name}.*{address}:16100|{address}:16100.*{name}")
        self.await_programme(-18)

        credentials = own.splitlines()[0] + "\n"
        sh(credentials + "signalboxctl check 192.0.2.3:16100 --no-pages")
        watched = sh(credentials + "signalboxctl watch 192.0.2.3:16100 --seconds 3 --json").stdout
        peaks = [line["peaks"][0] for line in map(json.loads, watched.splitlines()) if "peaks" in line]
        self.assertTrue(any(abs(peak + 1800) < 5 for peak in peaks), watched)

        for computer in computers:
            computer.unit.send_signal(signal.SIGKILL)
            computer.unit.wait()
            computer.serve()
            wait_for("the unit", lambda: computer.log().count("Serving.") == 2)
            self.await_programme(-18)
        for computer in computers:
            self.assertNotRegex(computer.log(), "secret|long phrase")


if __name__ == "__main__":
    if "SIGNALBOX_IN_NAMESPACE" not in os.environ:
        isolated = ["unshare", "--net", *([] if os.geteuid() == 0 else ["--map-root-user"])]
        if subprocess.run([*isolated, "ip", "link", "add", "type", "veth"]).returncode != 0:
            print("This user cannot make network namespaces, so the guide is not tested.")
            sys.exit(SKIPPED)
        os.execvpe(isolated[0], [*isolated, sys.executable, *sys.argv], {**os.environ, "SIGNALBOX_IN_NAMESPACE": "1"})
    os.environ["PATH"] = f"{os.environ['BUILD_FOLDER']}/bin:{os.environ['PATH']}"
    unittest.main()
