"""Writes Outlook messages (MS-OXMSG) in compound files (MS-CFB, version 3, up to 7 MB)."""

import struct

SUBJECT, CLASS, SENDER, PLAIN, RTF, HTML = 0x0037, 0x001A, 0x0C1A, 0x1000, 0x1009, 0x1013
INTERNET_CODE_PAGE, MESSAGE_CODE_PAGE = 0x3FDE, 0x3FFD
DATA, METHOD, FILE_NAME, MIME_TYPE, CONTENT_ID, DISPLAY_NAME = 0x3701, 0x3705, 0x3707, 0x370E, 0x3712, 0x3001
_FAT_SECTOR, _END, _NONE = 0xFFFFFFFD, 0xFFFFFFFE, 0xFFFFFFFF


class EightBit(bytes):
    """A text property that is not Unicode."""


def msg(properties, *attachments):
    return _compound_file(_message(properties, attachments, bytes(8)))


def attached_file(name, data, more=None):
    return {METHOD: 1, FILE_NAME: name, DATA: data} | (more or {})


def attached_message(properties, *attachments):
    return {METHOD: 5, DISPLAY_NAME: properties[SUBJECT], DATA: _message(properties, attachments, b"")}


def stored_rtf(rtf):
    return struct.pack("<II4sI", len(rtf) + 12, len(rtf), b"MELA", 0) + rtf


def _message(properties, attachments, padding):
    header = struct.pack("<8x4I", 0, len(attachments), 0, len(attachments)) + padding
    inner = {f"__attach_version1.0_#{at:08X}": _storage(each, bytes(8)) for at, each in enumerate(attachments)}
    return _storage({CLASS: "IPM.Note"} | properties, header) | inner


def _storage(properties, table):
    storage = {}
    for tag, value in properties.items():
        kind = {int: 0x03, dict: 0x0D, EightBit: 0x1E, str: 0x1F, bytes: 0x102}[type(value)]
        if not isinstance(value, int):
            stored = value.encode("utf-16-le") if isinstance(value, str) else value
            storage[f"__substg1.0_{tag:04X}{kind:04X}"] = stored
            value = _NONE if kind == 0x0D else len(stored) + {0x1E: 1, 0x1F: 2}.get(kind, 0)
        table += struct.pack("<HHIQ", kind, tag, 6, value)
    return storage | {"__properties_version1.0": table}


class _Sectors:
    def __init__(self, size):
        self.size, self.data, self.following = size, b"", []

    def add(self, data):
        first, count = len(self.following), -(-len(data) // self.size)
        if not count:
            return _END
        self.data += data.ljust(count * self.size, b"\0")
        self.following += [*range(first + 1, first + count), _END]
        return first

    def table(self):
        return struct.pack(f"<{len(self.following)}I", *self.following) + b"\xff" * (-4 * len(self.following) % 512)


def _compound_file(root):
    large, small, entries = _Sectors(512), _Sectors(64), []

    def enter(name, content, sibling):
        at, entry = len(entries), {"name": name, "kind": 1, "sibling": sibling, "child": _NONE, "start": 0, "size": 0}
        entries.append(entry)
        if isinstance(content, dict):
            for inner in sorted(content, key=lambda name: (len(name), name.upper()), reverse=True):
                entry["child"] = enter(inner, content[inner], entry["child"])
        else:
            entry.update(kind=2, start=(small if len(content) < 4096 else large).add(content), size=len(content))
        return at

    def packed(name, kind, sibling, child, start, size):
        name = f"{name}\0".encode("utf-16-le")
        return struct.pack("<64sHBB3I36xIQ", name, len(name), kind, 1, _NONE, sibling, child, start, size)

    enter("Root Entry", root, _NONE)
    entries[0].update(kind=5, start=large.add(small.data), size=len(small.data))
    small_table = large.add(small.table())
    directory = large.add(b"".join(packed(**entry) for entry in entries))
    first, count = len(large.following), len(large.following) // 127 + 1
    large.following += [_FAT_SECTOR] * count
    header = struct.pack("<8s16x5H10x", bytes.fromhex("d0cf11e0a1b11ae1"), 0x3E, 3, 0xFFFE, 9, 6)
    header += struct.pack("<8I", count, directory, 0, 4096, small_table, len(small.table()) // 512, _END, 0)
    header += struct.pack(f"<{count}I", *range(first, first + count))
    return header.ljust(512, b"\xff") + large.data + large.table()
