import subprocess
import sys

from benchmarks.server import Server


def vmea(folder, *arguments, status=0, **settings):
    """Runs a command on the data in the folder, with no settings but those given. Gives all that it printed."""
    environment = Server(folder, environment={"VMEA_DATA_DIR": str(folder / "data"), **settings}).environment
    command = [sys.executable, "-m", "vmea_web", *map(str, arguments)]
    done = subprocess.run(command, env=environment, capture_output=True, text=True)
    assert (done.returncode, "Traceback" in done.stderr) == (status, False), done.stderr
    return done.stdout + done.stderr
