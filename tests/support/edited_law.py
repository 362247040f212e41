"""The product beside a copy of data/ that a test can change. No code is touched."""

import shutil

from tests.support.process import ROOT


class EditedLaw:
    def __init__(self, product):
        self.product, self.home = product, product.folder / "release"
        shutil.copytree(ROOT / "data", self.home / "data")
        for name in ("bot", "engine"):
            (self.home / name).symlink_to(ROOT / name)

    def write(self, name, text):
        path = self.home / "data" / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, encoding="utf-8")

    def replace(self, name, old, new):
        text = (self.home / "data" / name).read_text(encoding="utf-8")
        assert old in text
        self.write(name, text.replace(old, new, 1))

    def run(self, *arguments, **options):
        return self.product.run_process(*arguments, PYTHONPATH=str(self.home), **options).out

    def chat(self, *lines):
        """The reply to each line typed in the terminal."""
        output = self.run("chat", stdin="".join(f"{line}\n" for line in lines))
        return output.split("\n> ")[1 : len(lines) + 1]
