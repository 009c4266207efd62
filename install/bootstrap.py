"""Install xlfrp for this user in a virtual environment of its own, or remove it.

This runs before xlfrp exists, so it uses the standard library alone. It must start under
Python 3.6, to tell the owner of an old Python what to do.
"""

import argparse
import os
import shutil
import subprocess
import sys
import tempfile
from contextlib import suppress
from pathlib import Path

import pythons

HERE = Path(__file__).resolve().parent
WINDOWS = os.name == "nt"
# Only a folder with this file in it is ever replaced or deleted.
MARKER = "made-by-xlfrp.txt"


class Stop(Exception):
    """The work cannot go on. The message says what to do."""


def main(argv=None):
    arguments = _parser().parse_args(argv)
    venv = arguments.home.expanduser().resolve() / "venv"
    try:
        if arguments.uninstall:
            uninstall(venv)
        else:
            install(venv, arguments)
    except (Stop, OSError) as error:
        print(f"\nxlfrp: {error}", file=sys.stderr)
        return 2
    return 0


def _parser():
    # On Windows not under AppData, of which Store-installed programs see a private copy.
    home = Path.home() / (".xlfrp" if WINDOWS else ".local/share/xlfrp")
    wheels = HERE / "wheels" if (HERE / "wheels").is_dir() else None
    parser = argparse.ArgumentParser(prog="install", description=__doc__.splitlines()[0])
    add = parser.add_argument
    add("--wheels", metavar="FOLDER", type=Path, default=wheels, help="use these, not the network")
    add("--home", metavar="FOLDER", type=Path, default=home, help="default: %(default)s")
    add("--python", metavar="PROGRAM", help="the Python to use; default: the first that suits")
    add("--uninstall", action="store_true", help="remove what was installed")
    if WINDOWS:
        add("--add-in", action="store_true", help="also offer the functions in every workbook")
        add("--templates", metavar="FOLDER", help="default: xlfrp, in Documents")
    return parser


def install(venv, arguments):
    package = package_in(arguments.wheels)
    _check_free_to_change(venv)
    _make_environment(venv, arguments.python)
    _install_package(venv, package, arguments.wheels)
    if not _succeeds(*_xlfrp(venv), "--version"):
        raise Stop("the package was installed but does not start: see the error above.")
    if WINDOWS:
        options = ["--add-in"] if arguments.add_in else []
        options += ["--templates", arguments.templates] if arguments.templates else []
        if not _succeeds(*_xlfrp(venv), "install", *options):
            raise Stop("Excel was not set up. Put right what is described above, and try again.")
        # Only a report: what it finds is no failure of the installation.
        _succeeds(*_xlfrp(venv), "doctor")
    else:
        _link_command(venv)


def uninstall(venv):
    if not venv.exists():
        print(f"Nothing to remove: xlfrp is not installed in {venv.parent}")
        return
    _check_free_to_change(venv)
    # An installation that failed in pip has no command, and never reached Excel.
    if WINDOWS and _script(venv, "xlfrp").exists():
        if not _succeeds(*_xlfrp(venv), "--version"):
            raise Stop("xlfrp no longer starts. Run the installer to mend it, then uninstall.")
        if not _succeeds(*_xlfrp(venv), "uninstall"):
            raise Stop("it is still installed. Put right what is described above, and try again.")
    elif _is_our_link(venv):
        _link().unlink()
    _delete(venv)
    with suppress(OSError):  # it stays if anything else is in it
        venv.parent.rmdir()
    print(f"Removed xlfrp from {venv.parent}")


def package_in(wheels):
    """The wheel of xlfrp in the folder if there is one, and otherwise the source around us."""
    if wheels and not wheels.is_dir():
        raise Stop(f"{wheels} is not a folder of wheels.")
    built = sorted(wheels.glob("xlfrp-*.whl")) if wheels else []
    if len(built) > 1:
        raise Stop(f"{wheels} holds {len(built)} wheels of xlfrp: keep only the one to install.")
    if not built and not (HERE.parent / "pyproject.toml").is_file():
        raise Stop(f"there is no xlfrp to install beside {HERE}: extract the whole download.")
    return built[0].resolve() if built else HERE.parent


def choose_python(requested):
    objections = []
    for path in [requested] if requested else pythons.candidates():
        objection = pythons.objection(pythons.describe(path))
        if not objection:
            return path
        objections.append(f"  {path} {objection}.")
    what = 'the "Windows installer (64-bit)" of Python' if WINDOWS else "Python"
    advice = "Get {} {}.{} or later from https://www.python.org/downloads/ and try again."
    lines = ["no suitable Python was found.", *objections, advice.format(what, *pythons.OLDEST)]
    raise Stop("\n".join(lines))


def _check_free_to_change(venv):
    if venv.exists() and not (venv / MARKER).is_file():
        raise Stop(f"{venv} was not made by this installer, so it is left alone.")
    if WINDOWS and any(map(_is_locked, [*venv.glob("*.dll"), *venv.glob("Scripts/*.exe")])):
        raise Stop("xlfrp is in use. Close Excel, wait a few seconds, and try again.")


def _is_locked(program):
    """Windows refuses to open a running program or a loaded DLL for writing."""
    try:
        program.open("r+b").close()
    except PermissionError:
        return True
    return False


def _make_environment(venv, requested):
    """One that works is kept, so that an update which fails leaves xlfrp as it was."""
    if not requested and _succeeds(*_pip(venv), "--version", quiet=True):
        return
    python = choose_python(requested)
    print(f"Making a private Python environment in {venv}", flush=True)
    if venv.exists():
        _delete(venv)
    venv.mkdir(parents=True)
    (venv / MARKER).write_text("The installer of xlfrp may replace or delete this folder.\n")
    if not _succeeds(python, "-I", "-m", "venv", venv):
        raise Stop(f"{python} could not make a virtual environment: see the error above.")


def _install_package(venv, package, wheels):
    print("Installing xlfrp and its libraries. This can take a few minutes.", flush=True)
    # Never compile a library: without a compiler, that fails slowly and obscurely.
    options = ["--quiet", "--no-warn-script-location", "--only-binary", ":all:"]
    # A URI, because pip splits a path at its spaces when it passes it on to a build.
    options += ["--no-index", "--find-links", wheels.resolve().as_uri()] if wheels else []
    with tempfile.TemporaryDirectory() as scratch:
        if package.is_dir():
            package = _copy_of_source(package, Path(scratch))
        # Forced, so that a second run puts back what is missing, such as a quarantined DLL.
        if _succeeds(*_pip(venv), "install", "--force-reinstall", *options, package):
            return
    python = pythons.describe(_script(venv, "python"))
    target = "Python {}.{} on {}".format(*python.version, python.platform)
    if wheels:
        raise Stop(f"pip failed, as shown above. {wheels} must hold every wheel for {target}.")
    raise Stop(
        "pip failed, as shown above. If it could not connect, check the network or use --wheels. "
        f"If a library has no wheel for {target}, name an earlier Python with --python."
    )


def _copy_of_source(source, scratch):
    """A build writes beside its source, which may be read-only or hold an older build."""
    shutil.copytree(source / "xlfrp", scratch / "xlfrp", copy_function=shutil.copyfile)
    for name in ("pyproject.toml", "README.md", "LICENSE"):
        shutil.copyfile(source / name, scratch / name)
    return scratch


def _link_command(venv):
    link, command = _link(), _script(venv, "xlfrp")
    if not os.path.lexists(link):
        link.parent.mkdir(parents=True, exist_ok=True)
        link.symlink_to(command)
    if not _is_our_link(venv):
        print(f"Installed as {command}\n{link} is another program, and was left alone.")
    elif str(link.parent) not in os.get_exec_path():
        print(f"Installed as {link}\nAdd {link.parent} to your PATH to run it as xlfrp.")
    else:
        print("Installed. Try: xlfrp new flexure && xlfrp check flexure.xlsx")


def _link():
    return Path.home() / ".local" / "bin" / "xlfrp"


def _is_our_link(venv):
    return _link().is_symlink() and _link().resolve() == _script(venv, "xlfrp")


def _delete(venv):
    """The marker goes last, so that an interrupted removal can be finished."""
    for path in sorted(venv.iterdir(), key=lambda path: path.name == MARKER):
        if path.is_dir() and not path.is_symlink():
            shutil.rmtree(path)
        else:
            path.unlink()
    venv.rmdir()


def _script(venv, name):
    return venv / "Scripts" / f"{name}.exe" if WINDOWS else venv / "bin" / name


def _pip(venv):
    return _script(venv, "python"), "-I", "-m", "pip", "--disable-pip-version-check"


def _xlfrp(venv):
    # -I, or a folder named xlfrp in the working directory would be run instead.
    return _script(venv, "python"), "-I", "-m", "xlfrp"


def _succeeds(*command, quiet=False):
    output = subprocess.DEVNULL if quiet else None
    try:
        return subprocess.call([*map(str, command)], stdout=output, stderr=output) == 0
    except OSError:
        return False


if __name__ == "__main__":
    sys.exit(main())
