import os
import subprocess
import sys

from mdfmt import find_mdfmt_bin

if __name__ == "__main__":
    command = [find_mdfmt_bin(), *sys.argv[1:]]
    # On Windows, exec would return to the shell before the program ends.
    if sys.platform == "win32":
        sys.exit(subprocess.call(command))
    os.execv(command[0], command)
