"""Wraps an executable in a wheel, and prints its path. Usage: build.py EXECUTABLE PLATFORM_TAG FOLDER NOTICES"""

import base64
import hashlib
import json
import sys
import zipfile
from pathlib import Path

HERE = Path(__file__).parent
ROOT = HERE.parent.parent

executable, platform, folder, notices = sys.argv[1:]
manifest = json.loads((ROOT / "package.json").read_bytes())
name = f"mdfmt-{manifest['version']}"
tag = f"py3-none-{platform}"
program = f"{name}.data/scripts/{Path(executable).name}"
record = f"{name}.dist-info/RECORD"

metadata = f"""Metadata-Version: 2.1
Name: mdfmt
Version: {manifest["version"]}
Summary: {manifest["description"]}
License: {manifest["license"]}
Requires-Python: >=3.8
Description-Content-Type: text/markdown

"""

# The program is itself the script, so no Python starts when it runs.
files = {
    **{f"mdfmt/{path.name}": path.read_bytes() for path in sorted((HERE / "mdfmt").glob("*.py"))},
    program: Path(executable).read_bytes(),
    f"{name}.dist-info/LICENSE": (ROOT / "LICENSE").read_bytes(),
    f"{name}.dist-info/NOTICES.txt": Path(notices).read_bytes(),
    f"{name}.dist-info/METADATA": metadata.encode() + (ROOT / "README.md").read_bytes(),
    f"{name}.dist-info/WHEEL": f"Wheel-Version: 1.0\nGenerator: mdfmt\nRoot-Is-Purelib: false\nTag: {tag}\n".encode(),
}


def record_line(path: str, content: bytes) -> str:
    digest = base64.urlsafe_b64encode(hashlib.sha256(content).digest()).rstrip(b"=").decode()
    return f"{path},sha256={digest},{len(content)}\n"


files[record] = ("".join(record_line(*file) for file in files.items()) + f"{record},,\n").encode()

wheel = Path(folder) / f"{name}-{tag}.whl"
with zipfile.ZipFile(wheel, "w") as archive:
    for path, content in files.items():
        entry = zipfile.ZipInfo(path)
        entry.create_system = 3  # Unix, so that the mode counts
        entry.external_attr = (0o100755 if path == program else 0o100644) << 16
        archive.writestr(entry, content, zipfile.ZIP_DEFLATED)
print(wheel)
