"""PyInstaller's hook, less the plug-ins that would bring in GTK, Qt Quick and embedded screens."""

import re

from PyInstaller.utils.hooks.qt import add_qt6_dependencies

_UNUSED = re.compile(
    r"egldeviceintegrations|[\\/]generic[\\/]"
    r"|q(eglfs|linuxfb|minimalegl|vkkhrdisplay|vnc|gtk3|pdf|tiff|webp|tvirtualkeyboardplugin)\."
)

hiddenimports, binaries, datas = add_qt6_dependencies(__file__)
binaries = [binary for binary in binaries if not _UNUSED.search(binary[0].rpartition("PySide6")[2])]
