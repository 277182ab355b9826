"""A clone, a tarball and a .deb of the last commit each give a working app once their build trees
are gone. This builds three times, so it runs only as `./run distribution`."""

import shutil

from harness import ROOT
from installed import InstalledTest


class DistributionTest(InstalledTest):
    def clone(self):
        self.run_tool("git", "clone", "--quiet", ROOT.as_uri(), "source")
        return self.folder / "source"

    def install_from(self, source):
        prefix = self.folder / "any prefix"
        self.run_tool("meson", "setup", source / "build", source, f"--prefix={prefix}")
        self.run_tool("meson", "install", "-C", source / "build")
        shutil.rmtree(source)
        return prefix

    def test_clone(self):
        self.assert_main_job_runs(self.install_from(self.clone()))

    def test_tarball(self):
        source = self.clone()
        self.run_tool("meson", "setup", source / "build", source)
        self.run_tool("meson", "dist", "-C", source / "build", "--no-tests")
        self.run_tool("tar", "xf", next(source.glob("build/meson-dist/*.tar.xz")))
        shutil.rmtree(source)
        self.assert_main_job_runs(self.install_from(next(self.folder.glob("matchpoint-*"))))

    def test_package(self):
        source = self.clone()
        self.run_tool(source / "run", "package")
        package = next(source.glob("build-package/*.deb")).rename(self.folder / "matchpoint.deb")
        shutil.rmtree(source)
        depends = self.run_tool("dpkg-deb", "--field", package, "Depends")
        for needed in ("libgtk-4-1", "libadwaita-1-0", "libgvc6", "fonts-stix"):
            self.assertIn(needed, depends)
        self.run_tool("apt-get", "install", "--simulate", package)
        self.run_tool("dpkg-deb", "--extract", package, "unpacked")
        self.assert_main_job_runs(self.folder / "unpacked" / "usr")
