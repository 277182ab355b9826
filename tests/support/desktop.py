"""A private desktop (Xvfb, a window manager, D-Bus and AT-SPI) and the real program on it.

Each method of `App` waits until the program is idle before it acts or looks, so a test needs no
pauses, and what it does not find is not there. To watch or interrupt work, use `while_busy`.
"""

import atexit
import collections
import contextlib
import functools
import os
import signal
import subprocess
import tempfile
import time
from pathlib import Path

from accessibility import Atspi, Gio, GLib, Widgets
from accessibility import call, is_focused, is_sensitive, name_on, root_of
from harness import BUILD, FAULT, SANITIZED, FolderTest, environment
from PIL import ImageGrab

PATIENCE = int(os.environ.get("MATCHPOINT_PATIENCE", 120 if SANITIZED else 60))
SCREEN = "1366x768"  # a test file may change it before its first window
APPLICATION = "app.matchpoint.Matchpoint"
APPLICATION_PATH = "/app/matchpoint/Matchpoint"
WINDOW_PATH = APPLICATION_PATH + "/window/1"
CONFIGURATION = {
    # A window whose cursor blinks is not idle.
    "gtk-4.0/settings.ini": "[Settings]\ngtk-cursor-blink=false\n",
    # With bindings, a click would reach the window by way of Openbox, and so at no known time.
    "openbox/rc.xml": '<openbox_config xmlns="http://openbox.org/3.4/rc"><mouse/></openbox_config>',
}


class Box(collections.namedtuple("Box", "x y width height")):
    @property
    def right(self):
        return self.x + self.width

    @property
    def bottom(self):
        return self.y + self.height

    @property
    def centre(self):
        return self.x + self.width // 2, self.y + self.height // 2


def give_up(what):
    picture = BUILD / f"gui-failure-{time.strftime('%H%M%S')}-{os.getpid()}.png"
    ImageGrab.grab().save(picture)
    raise AssertionError(f"waited in vain for {what}; see {picture}")


def wait_for(what, attempt):
    """Calls `attempt`, ever less often, until its result is true. Widgets may vanish while it looks
    at them."""
    start = time.monotonic()
    while True:
        with contextlib.suppress(GLib.Error):
            if result := attempt():
                return result
        waited = time.monotonic() - start
        if waited > PATIENCE:
            give_up(what)
        time.sleep(0.01 + waited / 8)


def start_service(*command):
    # Openbox reads freed memory, and crashes under the settings that expose this in our program.
    strict = ("G_SLICE", "G_DEBUG", "MALLOC_PERTURB_")
    process = subprocess.Popen(
        ["setpriv", "--pdeathsig=TERM", *command],  # so it also ends with a test that is killed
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
    for name, contents in CONFIGURATION.items():
        path = Path(home.name, "xdg", name)
        path.parent.mkdir(parents=True)
        path.write_text(contents)
    os.environ.update(
        HOME=home.name,
        XDG_CONFIG_DIRS=f"{home.name}/xdg",
        XDG_RUNTIME_DIR=home.name,
        GDK_BACKEND="x11",
        GIO_USE_VFS="local",
        GTK_USE_PORTAL="0",
        ADW_DISABLE_PORTAL="1",
        GTK_A11Y="atspi",
        GSETTINGS_BACKEND="keyfile",
        MATCHPOINT_KEEP_NOTICES="1",
    )
    # Without -r, a key repeats if a busy machine is slow to release it.
    options = "-displayfd 1 -noreset -nolisten tcp -r -screen 0"
    server = start_service("Xvfb", *options.split(), SCREEN + "x24")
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


def window_box(*selection):
    """Of the X window that these commands of xdotool select."""
    lines = xdotool(*selection, "getwindowgeometry", "--shell").split()
    geometry = dict(line.split("=") for line in lines)
    return Box(*(int(geometry[name]) for name in ("X", "Y", "WIDTH", "HEIGHT")))


def extents(accessible):
    box = accessible.get_extents(Atspi.CoordType.WINDOW)
    return Box(box.x, box.y, box.width, box.height)


class App:
    """One run of the program, seen as assistive technology sees it."""

    def __init__(self, home, *arguments, program=BUILD / "matchpoint", **variables):
        self.bus = start_desktop()
        self.log = tempfile.TemporaryFile()
        self.is_busy = False
        # GTK, Mesa and Fontconfig free little at exit, so leaks are left to the other tests.
        asan = "detect_leaks=0:handle_sigtrap=1"  # a critical traps, and so gets a backtrace
        env = environment(HOME=str(home), G_DEBUG="fatal-criticals", ASAN_OPTIONS=asan, **variables)
        self.process = subprocess.Popen([program, *arguments], stderr=self.log, env=env, cwd=home)
        with self.while_busy():
            self.wait("the keyboard focus", self.is_active)
            self.bus_name = self.wait("its actions", lambda: name_on(self.bus, self.process.pid))
            self.root = self.wait("the program", lambda: root_of(self.process.pid))
            self.widgets = self.wait("its widgets", lambda: Widgets(self.root, PATIENCE * 1000))

    def errors(self):
        self.log.seek(0)
        return self.log.read().decode(errors="replace")

    def is_active(self):
        found = subprocess.run(
            ["xdotool", "getactivewindow", "getwindowpid"], capture_output=True, check=False
        )
        return found.stdout.strip() == str(self.process.pid).encode()

    # Waiting

    def call(self, path, interface, method, arguments=None, seconds=PATIENCE):
        milliseconds = max(1, round(seconds * 1000))
        return call(self.bus, self.bus_name, path, interface, method, arguments, milliseconds)

    def becomes_idle(self, seconds):
        try:
            self.call(APPLICATION_PATH, APPLICATION, "WaitUntilIdle", seconds=seconds)
        except GLib.Error as error:
            if error.matches(Gio.io_error_quark(), Gio.IOErrorEnum.TIMED_OUT):
                return False
            raise AssertionError(f"{error.message}\n{self.errors()}") from None
        return True

    def wait_until_idle(self):
        if not self.is_busy and not self.becomes_idle(PATIENCE):
            give_up("the program to be idle (if it is meant to be busy, use while_busy)")

    @contextlib.contextmanager
    def while_busy(self):
        """Within this, nothing waits for the program to be idle."""
        was_busy, self.is_busy = self.is_busy, True
        try:
            yield
        finally:
            self.is_busy = was_busy

    def wait(self, what, attempt):
        def when_idle():
            assert self.process.poll() is None, self.errors()
            self.wait_until_idle()
            return attempt()

        return wait_for(what, when_idle)

    def wait_for_window(self, title):
        self.wait(title, lambda: title in active_title())

    def wait_for_description(self, name, expected):
        pane = self.find(name)
        self.wait(f"“{expected}” in {name}", lambda: expected in pane.get_description())

    def wait_for_term(self, expected, pane="Named term"):
        found = self.find(pane)
        self.wait(expected, lambda: found.get_description() == expected)

    def wait_for_exit(self):
        assert self.process.wait(PATIENCE) == 0, self.errors()

    # Looking

    def all(self, text, role=None, within=None):
        """The widgets whose names hold the text. `role` is one role, or a tuple of them."""
        roles = (role,) if isinstance(role, str) else role

        def search():
            # In a list of its own, so that finding none is an answer too.
            return [self.widgets.named(text, roles, within or self.root)]

        return self.wait("the widgets to keep still", search)[0]

    def find(self, text, role=None, within=None):
        return wait_for(f"“{text}”", lambda: self.all(text, role, within))[0]

    def source(self):
        return Atspi.Text.get_text(self.find("Source text"), 0, -1)

    def box(self, name):
        """Where a widget is in its window."""
        return extents(self.find(name))

    def area(self, accessible):
        """Where a widget of the active window is on the screen."""
        self.wait_until_idle()
        frame = accessible
        while (parent := frame.get_parent()) != self.root:
            frame = parent
        window, inner, box = window_box("getactivewindow"), extents(frame), extents(accessible)
        # The window's border is left out of its extents by GTK 4.8, and taken off twice by 4.18.
        left = window.x + (window.width - inner.width) // 2 - 2 * inner.x
        top = window.y + (window.height - inner.height) // 2 - 2 * inner.y
        return box._replace(x=left + box.x, y=top + box.y)

    def centre(self, accessible):
        return self.area(accessible).centre

    def screenshot(self, area=None):
        self.wait_until_idle()
        return ImageGrab.grab(area and (area.x, area.y, area.right, area.bottom)).convert("RGB")

    def picture(self, name):
        """Of one widget."""
        return self.screenshot(self.area(self.find(name)))

    # Acting

    def act(self, action, parameter=None):
        values = [] if parameter is None else [GLib.Variant.parse(None, parameter)]
        arguments = GLib.Variant("(sava{sv})", (action, values, {}))
        self.wait_until_idle()
        self.call(WINDOW_PATH, "org.gtk.Actions", "Activate", arguments)

    def set_text(self, text):
        self.act("set-text", GLib.Variant("s", text).print_(False))

    def send(self, *commands):
        """Commands of xdotool."""
        self.wait_until_idle()
        xdotool(*commands)

    def resize(self, width, height):
        """In the screen's pixels."""
        self.send("getactivewindow", "windowmove", 0, 0, "windowsize", width, height)
        self.wait("the size", lambda: window_box("getactivewindow")[2:] == (width, height))

    def point(self, accessible):
        self.send("mousemove", *self.centre(accessible))

    def click_at(self, x, y):
        """As with a hand, what the pointer brought up at its last place is gone by the click."""
        self.send("mousemove", x, y)
        self.send("mousedown", 1, "mouseup", 1)

    def click(self, accessible):
        self.click_at(*self.centre(accessible))

    def press(self, *keys):
        """Each key waits for the last one's result, which may be what enables it."""
        for key in keys:
            self.send("key", key)

    def press_quickly(self, *keys):
        self.send("key", *keys)

    def type(self, text):
        self.send("type", "--", text.removesuffix("\n"))
        if text.endswith("\n"):
            self.press("Return")

    def fill(self, field, text):
        self.wait_until_idle()
        Atspi.EditableText.set_text_contents(field, text)

    def choose_file(self, title, path):
        """Nothing waits for the work that this starts."""

        def chooser():
            return self.root.get_child_at_index(self.root.get_child_count() - 1)

        def field():
            return next(filter(is_focused, self.all("", "text", chooser())), None)

        self.wait_for_window(title)
        self.press("ctrl+l")
        accept = self.all("", "push button", chooser())[-1]
        # Not typed, as GTK 4.18 gives a critical if a path is typed into a chooser that opens.
        self.fill(self.wait("the field for a name", field), str(path))
        # GTK is never idle while it offers completions.
        wait_for("the chooser to take the name", lambda: is_sensitive(accept))
        xdotool("key", "Return")
        # GTK 4.8 gives a critical if it is asked for a window that has just been hidden.
        wait_for("the chooser to go", lambda: title not in active_title())

    def kill(self):
        self.process.kill()
        self.process.wait()


class WindowTest(FolderTest):
    def start(self, text=None, *arguments, **options):
        files = [] if text is None else [self.write("test.ppc", text)]
        app = App(self.folder, *files, *arguments, **options)
        self.addCleanup(self.stop, app)
        with app.while_busy():
            app.act("motion", "uint32 100")  # as tests wait for each motion to end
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
        self.assertNotRegex(errors, f"{FAULT}|(Gtk|GObject){warning}")
