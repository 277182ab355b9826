"""A program's widgets, as assistive technology sees them through AT-SPI."""

import functools

import gi

gi.require_version("Atspi", "2.0")
from gi.repository import Atspi, Gio, GLib  # noqa: E402

ACCESSIBLE = "org.a11y.atspi.Accessible"
NAME = GLib.Variant("(ss)", (ACCESSIBLE, "Name"))


def call(bus, name, path, interface, method, arguments=None, milliseconds=-1):
    return bus.call_sync(name, path, interface, method, arguments, None, 0, milliseconds).unpack()


def name_on(bus, process):
    """The name that a process has on a bus, or None."""
    ask = functools.partial(call, bus, "org.freedesktop.DBus", "/", "org.freedesktop.DBus")
    for name in ask("ListNames")[0]:
        if name.startswith(":"):
            if ask("GetConnectionUnixProcessID", GLib.Variant("(s)", [name]))[0] == process:
                return name
    return None


@functools.cache
def accessibility_bus():
    session = Gio.bus_get_sync(Gio.BusType.SESSION)
    (address,) = call(session, "org.a11y.Bus", "/org/a11y/bus", "org.a11y.Bus", "GetAddress")
    flags = Gio.DBusConnectionFlags
    return Gio.DBusConnection.new_for_address_sync(
        address, flags.AUTHENTICATION_CLIENT | flags.MESSAGE_BUS_CONNECTION, None, None
    )


def root_of(process):
    desktop = Atspi.get_desktop(0)
    desktop.clear_cache()
    programs = (desktop.get_child_at_index(i) for i in range(desktop.get_child_count()))
    return next((p for p in programs if p and p.get_process_id() == process), None)


def role_name(role):
    name = Atspi.role_get_name(role)
    return "push button" if name == "button" else name  # as AT-SPI called it before 2.54


def role_of(accessible):
    return role_name(accessible.get_role())


def is_focused(accessible):
    return accessible.get_state_set().contains(Atspi.StateType.FOCUSED)


def is_sensitive(accessible):
    return accessible.get_state_set().contains(Atspi.StateType.SENSITIVE)


class Widgets:
    """Searches the widgets of one process. A window has hundreds, and a question that waits for its
    answer costs three times as much as one of a batch, so this asks in batches and not through
    libatspi. A search raises GLib.Error if a widget goes while it is looked at."""

    def __init__(self, root, milliseconds):
        root.set_cache_mask(Atspi.Cache.NONE)
        self.bus = accessibility_bus()
        self.name = name_on(self.bus, root.get_process_id())
        self.milliseconds = milliseconds
        self.accessibles = {root.path: root}
        self.places = {}  # of each path: its parent, and its index there

    def ask_each(self, paths, interface, method, arguments=None):
        context, results = GLib.MainContext(), {}

        def keep(_, result, path):
            results[path] = result

        context.push_thread_default()
        for path in paths:
            question = (self.name, path, interface, method, arguments)
            self.bus.call(*question, None, 0, self.milliseconds, None, keep, path)
        context.pop_thread_default()
        while len(results) < len(set(paths)):
            context.iteration(True)
        return [self.bus.call_finish(results[path]).get_child_value(0) for path in paths]

    def paths_within(self, top):
        """In reading order."""
        children, level = {}, [top]
        while level:
            for parent, listed in zip(level, self.ask_each(level, ACCESSIBLE, "GetChildren")):
                children[parent] = [
                    listed.get_child_value(i).get_child_value(1).get_string()
                    for i in range(listed.n_children())
                ]
                self.places.update((path, (parent, i)) for i, path in enumerate(children[parent]))
            level = [path for parent in level for path in children[parent]]

        def descend(path):
            yield path
            for child in children[path]:
                yield from descend(child)

        return list(descend(top))

    def accessible(self, path):
        if path not in self.accessibles:
            parent, index = self.places[path]
            child = self.accessible(parent).get_child_at_index(index)
            if child and child.path != path:  # GTK 4.8 lists what a stack's page holds in its place
                child = child.get_child_at_index(0)
            if not child or child.path != path:
                raise GLib.Error("the widgets have changed")
            self.accessibles[path] = child
        return self.accessibles[path]

    def named(self, text, roles, within):
        """The widgets whose names hold the text, and that have one of the roles unless None."""
        self.accessibles[within.path] = within
        paths = self.paths_within(within.path)
        names = self.ask_each(paths, "org.freedesktop.DBus.Properties", "Get", NAME)
        names = [name.get_variant().get_string() for name in names]
        paths = [path for path, name in zip(paths, names) if text in name]
        if roles:
            found = self.ask_each(paths, ACCESSIBLE, "GetRole")
            paths = [path for path, role in zip(paths, found) if role_name(role.unpack()) in roles]
        return [self.accessible(path) for path in paths]
