import atexit
import gc
import os
import shutil
import tempfile

gc.set_threshold(50_000)  # by default, collecting takes a tenth of the run
os.environ["VMEA_DATA_DIR"] = tempfile.mkdtemp(prefix="vmea-tests-")
atexit.register(shutil.rmtree, os.environ["VMEA_DATA_DIR"], ignore_errors=True)

from vmea_web.settings import *  # noqa: E402, F403

PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
if "sqlite" in DATABASES["default"]["ENGINE"]:  # noqa: F405
    DATABASES["default"]["TEST"] = {"NAME": f"{os.environ['VMEA_DATA_DIR']}/tests.sqlite3"}  # noqa: F405
    DATABASES["default"]["OPTIONS"]["init_command"] += "; PRAGMA synchronous=OFF"  # noqa: F405
