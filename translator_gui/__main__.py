import sys


def _main() -> int:
    from .cli import main  # Here, so that a failed import is reported too.

    return main()


if __name__ == "__main__":
    if sys.stderr is None:
        from .error_log import run_without_console

        sys.exit(run_without_console(_main))
    sys.exit(_main())
