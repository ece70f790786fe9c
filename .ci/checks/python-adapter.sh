# `npm test` skips the tests of the Python adapter where there is no Python.
command -v python3 >/dev/null || need_packages python3
