"""Prints three digests of each file in a folder."""

import sys
from hashlib import md5, sha1, sha256
from pathlib import Path

for file in sorted(Path(sys.argv[1]).iterdir()):
    content = file.read_bytes()
    print(file, sha256(content).hexdigest(), sha1(content).hexdigest(), md5(content).hexdigest())
