"""Programs that do anything but print a hull. The argument says what."""

import socket
import subprocess
import sys
import time

match sys.argv[1]:
    case "flood":
        input()
        while True:
            print("1 1\n" * 1000)
    case "flood-errors":
        input()
        while True:
            print("thinking\n" * 1000, file=sys.stderr)
    case "deaf":
        time.sleep(600)
    case "constant":
        print("5 5")
    case "escapes":
        input()
        print("\x1b[2J<b>&hull\x07")
        print("\x1b]0;title\x07", file=sys.stderr)
    case "raises":
        input()
        raise KeyError("my own words")
    case "placeholder":
        sys.exit(" ".join(sys.argv[2:]))
    case "late-placeholder":
        input()
        sys.exit(" ".join(sys.argv[2:]))
    case "parent":
        input()
        subprocess.run([sys.executable, __file__, "child", sys.argv[2]])
    case "child":
        # The test that listens sees this close when the child has ended.
        line = socket.create_connection(("127.0.0.1", int(sys.argv[2])))
        line.recv(1)
