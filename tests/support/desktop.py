"""A private desktop (Xvfb, a window manager, D-Bus and AT-SPI) and the real program on it."""

import atexit
import collections
import functools
import os
import signal
import subprocess
import tempfile
import time
from pathlib import Path

import gi
from harness import BUILD, SANITIZED, FolderTest, environment
from PIL import Image

gi.require_version("Atspi", "2.0")
from gi.repository import Atspi, Gio, GLib  # noqa: E402

PATIENCE = int(os.environ.get("MATCHPOINT_PATIENCE", 60 if SANITIZED else 30))
SCREEN = "1366x768"  # a test file may change it before its first window
WINDOW_PATH = "/app/matchpoint/Matchpoint/window/1"
Box = collections.namedtuple("Box", "x y width height")


def wait_for(what, attempt):
    """Calls `attempt` until its result is true. Widgets may vanish while it looks at them."""
    deadline = time.monotonic() + PATIENCE
    while True:
        try:
            if result := attempt():
                return result
        except GLib.Error:
            pass
        if time.monotonic() > deadline:
            picture = BUILD / f"gui-failure-{time.strftime('%H%M%S')}.png"
            subprocess.run(["import", "-window", "root", picture], check=False)
            raise AssertionError(f"waited in vain for {what}; see {picture}")
        time.sleep(0.04)


def start_service(*command):
    # Openbox reads freed memory, and crashes under the settings that expose this in our program.
    strict = ("G_SLICE", "G_DEBUG", "MALLOC_PERTURB_")
    process = subprocess.Popen(
        command,
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL,
        env={name: value for name, value in os.environ.items() if name not in strict},
        start_new_session=True,
    )
    atexit.register(lambda: (os.killpg(process.pid, signal.SIGTERM), process.communicate()))
    return process


@functools.cache
def start_desktop():
    home = tempfile.TemporaryDirectory(ignore_cleanup_errors=True)
    atexit.register(home.cleanup)
    for name in [name for name in os.environ if name.startswith(("XDG_", "WAYLAND", "AT_SPI"))]:
        del os.environ[name]
    os.environ.update(
        HOME=home.name,
        XDG_RUNTIME_DIR=home.name,
        GDK_BACKEND="x11",
        GIO_USE_VFS="local",
        GTK_USE_PORTAL="0",
        ADW_DISABLE_PORTAL="1",
        GTK_A11Y="atspi",
        GSETTINGS_BACKEND="keyfile",
    )
    server = start_service(
        "Xvfb", "-displayfd", "1", "-noreset", "-nolisten", "tcp", "-screen", "0", SCREEN + "x24"
    )
    os.environ["DISPLAY"] = ":" + server.stdout.readline().decode().strip()
    daemon = start_service(
        "dbus-daemon", "--session", "--print-address", f"--address=unix:dir={home.name}"
    )
    os.environ["DBUS_SESSION_BUS_ADDRESS"] = daemon.stdout.readline().decode().strip()
    start_service("openbox", "--startup", "echo ready").stdout.readline()
    Atspi.init()
    Atspi.set_timeout(PATIENCE * 1000, PATIENCE * 1000)
    bus = Gio.bus_get_sync(Gio.BusType.SESSION)
    bus.set_exit_on_close(False)
    return bus


def xdotool(*arguments):
    return subprocess.run(
        ["xdotool", *map(str, arguments)],
        check=True,
        capture_output=True,
        text=True,
        env=environment(),
    ).stdout


def active_title():
    command = ["xdotool", "getactivewindow", "getwindowname"]
    return subprocess.run(command, capture_output=True, check=False, text=True).stdout


def walk(accessible):
    yield accessible
    for i in range(accessible.get_child_count()):
        if child := accessible.get_child_at_index(i):
            yield from walk(child)


def role_of(accessible):
    name = accessible.get_role_name()
    return "push button" if name == "button" else name  # as AT-SPI called it before 2.54


class App:
    """One run of the program, seen as assistive technology sees it."""

    def __init__(self, home, *arguments, program=BUILD / "matchpoint", **variables):
        self.bus = start_desktop()
        self.log = tempfile.TemporaryFile()
        # GTK, Mesa and Fontconfig free little at exit, so leaks are left to the other tests.
        asan = "detect_leaks=0:handle_sigtrap=1"  # a critical traps, and so gets a backtrace
        env = environment(HOME=str(home), G_DEBUG="fatal-criticals", ASAN_OPTIONS=asan, **variables)
        self.process = subprocess.Popen([program, *arguments], stderr=self.log, env=env, cwd=home)
        self.root = self.wait("the program", self.find_root)
        self.root.set_cache_mask(Atspi.Cache.NONE)
        self.bus_name = self.wait("its actions", self.find_bus_name)
        self.wait("the keyboard focus", self.has_focus)

    def wait(self, what, attempt):
        def while_alive():
            assert self.process.poll() is None, self.errors()
            return attempt()

        return wait_for(what, while_alive)

    def errors(self):
        self.log.seek(0)
        return self.log.read().decode(errors="replace")

    def find_root(self):
        desktop = Atspi.get_desktop(0)
        desktop.clear_cache()
        programs = (desktop.get_child_at_index(i) for i in range(desktop.get_child_count()))
        return next((p for p in programs if p and p.get_process_id() == self.process.pid), None)

    def call(self, name, path, interface, method, arguments):
        return self.bus.call_sync(name, path, interface, method, arguments, None, 0, -1).unpack()

    def find_bus_name(self):
        daemon = ("org.freedesktop.DBus", "/", "org.freedesktop.DBus")
        for name in self.call(*daemon, "ListNames", None)[0]:
            if (
                name.startswith(":")
                and self.call(*daemon, "GetConnectionUnixProcessID", GLib.Variant("(s)", [name]))[0]
                == self.process.pid
            ):
                return name
        return None

    def has_focus(self):
        found = subprocess.run(
            ["xdotool", "getactivewindow", "getwindowpid"], capture_output=True, check=False
        )
        return found.stdout.strip() == str(self.process.pid).encode()

    def wait_for_window(self, title):
        self.wait(title, lambda: title in active_title())

    def act(self, action, parameter=None):
        values = [] if parameter is None else [GLib.Variant.parse(None, parameter)]
        self.call(
            self.bus_name,
            WINDOW_PATH,
            "org.gtk.Actions",
            "Activate",
            GLib.Variant("(sava{sv})", (action, values, {})),
        )

    def set_text(self, text):
        self.act("set-text", GLib.Variant("s", text).print_(False))

    def all(self, text, role=None, within=None):
        return [
            found
            for found in walk(within or self.root)
            if text in (found.get_name() or "") and role in (None, role_of(found))
        ]

    def find(self, text, role=None, within=None):
        return self.wait(f"“{text}”", lambda: self.all(text, role, within))[0]

    def wait_for_description(self, name, expected):
        pane = self.find(name)
        self.wait(f"“{expected}” in {name}", lambda: expected in pane.get_description())

    def wait_for_term(self, expected, pane="Named term"):
        found = self.find(pane)
        self.wait(expected, lambda: found.get_description() == expected)

    def centre(self, accessible):
        """On the screen. GTK gives places within the window, which must be the active one."""
        window = dict(
            line.split("=")
            for line in xdotool("getactivewindow", "getwindowgeometry", "--shell").split()
        )
        frame = accessible
        while frame.get_parent() != self.root:
            frame = frame.get_parent()
        inner = frame.get_extents(Atspi.CoordType.WINDOW)
        box = accessible.get_extents(Atspi.CoordType.WINDOW)
        # The window's border is left out of its extents by GTK 4.8, and taken off twice by 4.18.
        left = int(window["X"]) + (int(window["WIDTH"]) - inner.width) // 2 - 2 * inner.x
        top = int(window["Y"]) + (int(window["HEIGHT"]) - inner.height) // 2 - 2 * inner.y
        return left + box.x + box.width // 2, top + box.y + box.height // 2

    def box(self, name):
        """Where a widget is in the window, once it has come to rest there."""
        boxes = []

        def has_settled():
            box = self.find(name).get_extents(Atspi.CoordType.WINDOW)
            boxes.append(Box(box.x, box.y, box.width, box.height))
            return len(boxes) > 4 and len(set(boxes[-5:])) == 1

        self.wait("a steady size", has_settled)
        return boxes[-1]

    def resize(self, width, height):
        """In the screen's pixels."""
        xdotool("getactivewindow", "windowmove", 0, 0, "windowsize", width, height)
        self.wait(
            "the size",
            lambda: f"{width}x{height}" in xdotool("getactivewindow", "getwindowgeometry"),
        )

    def point(self, accessible, dx=0, dy=0):
        places = []

        def has_settled():
            places.append(self.centre(accessible))
            return len(places) > 3 and len(set(places[-4:])) == 1

        self.wait("a steady place", has_settled)
        xdotool("mousemove", places[-1][0] + dx, places[-1][1] + dy)

    def click(self, accessible, dx=0, dy=0):
        self.point(accessible, dx, dy)
        xdotool("click", 1)

    def source(self):
        return Atspi.Text.get_text(self.find("Source text"), 0, -1)

    def press(self, *keys):
        xdotool("key", "--delay", 60, *keys)

    def type(self, text):
        xdotool("type", "--delay", 25, "--", text.removesuffix("\n"))
        if text.endswith("\n"):
            self.press("Return")

    def choose_file(self, title, path, pastes=False):
        self.wait_for_window(title)
        self.find("Cancel", "push button")
        time.sleep(0.5)  # the chooser fills its name field a moment after it appears
        if pastes:  # for Open, where GTK 4.18 gives a critical as a path is typed
            subprocess.run(["xclip", "-selection", "clipboard"], input=bytes(path), check=True)
            self.press("ctrl+l", "ctrl+v")
            time.sleep(4 if SANITIZED else 2)  # AT-SPI does not show when the path has come
        else:
            self.press("ctrl+a")
            self.type(str(path))
        self.press("Return")
        # GTK 4.8 gives a critical if it is asked for a window that has just been hidden.
        self.wait("the chooser to go", lambda: title not in active_title())

    def screenshot(self):
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder) / "screen.png"
            subprocess.run(["import", "-window", "root", path], check=True)
            with Image.open(path) as image:
                return image.convert("RGB")

    def wait_for_rest(self):
        """Until nothing wakes the UI thread any more."""

        def wakings():
            status = Path(f"/proc/{self.process.pid}/status").read_text().splitlines()
            return [line for line in status if "ctxt_switches" in line]

        def sleeps():
            before = wakings()
            time.sleep(0.5)
            return wakings() == before

        self.wait("the window to rest", sleeps)

    def wait_for_exit(self):
        assert self.process.wait(PATIENCE) == 0, self.errors()

    def kill(self):
        self.process.kill()
        self.process.wait()


class WindowTest(FolderTest):
    def start(self, text=None, *arguments, **options):
        files = [] if text is None else [self.write("test.ppc", text)]
        app = App(self.folder, *files, *arguments, **options)
        self.addCleanup(self.stop, app)
        return app

    def stop(self, app):
        status = app.process.poll()
        app.kill()
        errors = app.errors()
        app.log.close()
        self.assertIn(status, (None, 0, -signal.SIGKILL), errors)
        # GTK 4.8 warns of a text view's scrollbar if the text's extent changes within a frame.
        # Under GTK 4.18, libadwaita's message dialog measures its own heading too narrow.
        harmless = "snapshot GtkGizmo .* without a current allocation|measure GtkLabel .* for width"
        warning = f"-WARNING(?!.*({harmless}))"
        self.assertNotRegex(errors, f"CRITICAL|Sanitizer|runtime error|(Gtk|GObject){warning}")
