"""Checks the Spark job against the product, byte for byte: loopback.py MUDLARK SUBMIT SPARK_JARS HDFS_JARS [TEST...]"""

import contextlib
import filecmp
import os
import re
import signal
import subprocess
import sys
import tempfile
import time
import unittest
from pathlib import Path

import numpy as np

MUDLARK, SUBMIT, SPARK_JARS, HDFS_JARS = sys.argv[1:5]
HELPERS = Path(__file__).parent / "hdfs"
JAVA_BIN = Path(os.environ["JAVA_HOME"], "bin") if os.environ.get("JAVA_HOME") else Path()
SURVEY = Path(__file__).parent.parent / "benchmarks/large-volume/survey.py"
VOLUMES = ["bias.sgy", "lower.sgy", "mean.sgy", "relative-error.sgy", "sd.sgy", "upper.sgy"]
PATIENCE_SECONDS = 900

LOOPBACK = {"SPARK_LOCAL_IP": "127.0.0.1", "SPARK_LOCAL_HOSTNAME": "127.0.0.1"}
SETTINGS = """
spark.driver.host 127.0.0.1
spark.driver.bindAddress 127.0.0.1
spark.ui.enabled false
spark.master.rest.enabled false
"""

# Maven has Spark's jars but not its scripts. Like Spark's own, this one asks the launcher for the command, and runs it.
SPARK_SUBMIT = """#!/bin/bash
mapfile -d '' words < <("${JAVA_HOME:+$JAVA_HOME/bin/}java" -cp "$SPARK_HOME/jars/*" \\
    org.apache.spark.launcher.Main org.apache.spark.deploy.SparkSubmit "$@" | tail -n +2)
exec "${words[@]}"
"""


def descendants(pid):
    """The processes that a process of ours has started."""
    for children in Path(f"/proc/{pid}/task").glob("*/children"):
        with contextlib.suppress(OSError):
            for child in map(int, children.read_text().split()):
                yield child
                yield from descendants(child)


def files_below(folder):
    return sorted(str(file.relative_to(folder)) for file in folder.rglob("*") if file.is_file())


def is_executor(pid):
    with contextlib.suppress(OSError):
        return b"CoarseGrainedExecutorBackend" in Path(f"/proc/{pid}/cmdline").read_bytes()


def is_halfway(pid):
    """Whether a process has all six files of a part open, and has written to them."""
    with contextlib.suppress(OSError):
        files = [link for link in Path(f"/proc/{pid}/fd").iterdir() if "/attempt-" in os.readlink(link)]
        return len(files) == len(VOLUMES) and all(file.stat().st_size for file in files)


class SparkJobTest(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.work = Path(cls.enterClassContext(tempfile.TemporaryDirectory()))
        cls.home = cls.work / "spark"
        for folder in "bin", "conf":
            (cls.home / folder).mkdir(parents=True)
        (cls.home / "jars").symlink_to(SPARK_JARS)
        (cls.home / "conf/spark-defaults.conf").write_text(SETTINGS)
        (cls.home / "bin/spark-submit").write_text(SPARK_SUBMIT)
        (cls.home / "bin/spark-submit").chmod(0o755)
        subprocess.run([sys.executable, SURVEY, cls.work, "30"], check=True, stdout=subprocess.DEVNULL)
        cls.mudlark("train-seismic survey.sgy logs.csv --wells wells.csv --target AI --members 3 -o model.mudnet")

    @classmethod
    def mudlark(cls, words):
        done = subprocess.run([MUDLARK, *words.split()], cwd=cls.work, capture_output=True, text=True)
        assert done.returncode == 0, done.stderr

    def submit(self, words):
        self.log = self.work / f"{self._testMethodName}.log"
        with open(self.log, "w") as log:
            driver = subprocess.Popen(
                [SUBMIT, *words.split()],
                cwd=self.work,
                env={**os.environ, **LOOPBACK, "SPARK_HOME": str(self.home), "SPARK_SCALA_VERSION": "2.13"},
                stdout=log,
                stderr=subprocess.STDOUT,
            )
        self.addCleanup(self.stop, driver)
        return driver

    @staticmethod
    def stop(driver):
        if driver.poll() is None:
            for pid in [*descendants(driver.pid), driver.pid]:
                with contextlib.suppress(ProcessLookupError):
                    os.kill(pid, signal.SIGKILL)
            driver.wait()

    def assert_ends(self, driver, status):
        self.assertEqual(driver.wait(PATIENCE_SECONDS), status, self.log.read_text()[-6000:])

    def assert_same_volumes(self, one, other):
        self.assertEqual(sorted(os.listdir(self.work / other)), VOLUMES)
        self.assertEqual(filecmp.cmpfiles(self.work / one, self.work / other, VOLUMES, shallow=False)[0], VOLUMES)

    def kill_an_executor_in_a_task(self, driver):
        deadline = time.monotonic() + PATIENCE_SECONDS
        while driver.poll() is None and time.monotonic() < deadline:
            executors = list(filter(is_executor, descendants(driver.pid)))
            for pid in filter(is_halfway, executors if len(executors) == 2 else []):
                # It is stopped and looked at again, so that it cannot finish its task before it is killed.
                os.kill(pid, signal.SIGSTOP)
                caught = is_halfway(pid)
                os.kill(pid, signal.SIGKILL if caught else signal.SIGCONT)
                if caught:
                    return
            time.sleep(0.05)
        self.fail("No executor was caught in a task.\n" + self.log.read_text()[-6000:])

    def test_two_executors_of_which_one_is_killed(self):
        self.mudlark("predict-seismic model.mudnet survey.sgy -o alone")
        driver = self.submit("--master local-cluster[2,1,1024] -- model.mudnet survey.sgy -o shared --parts 6")
        self.kill_an_executor_in_a_task(driver)
        self.assert_ends(driver, 0)
        self.assertRegex(self.log.read_text(), re.compile("Lost task .* ExecutorLostFailure"))
        self.assert_same_volumes("alone", "shared")

    def test_local_master_with_options_on_a_ragged_survey_sorted_by_crossline(self):
        file = np.fromfile(self.work / "survey.sgy", ">i4")
        header, traces = file[:900], file[900:].reshape(-1, 1060)
        traces = traces[traces[:, 47] + traces[:, 48] < 50]
        traces = traces[np.lexsort((traces[:, 47], traces[:, 48]))]
        traces[::37, 60:] = 0
        (self.work / "ragged.sgy").write_bytes(header.tobytes() + traces.tobytes())
        arguments = "model.mudnet ragged.sgy --interval 90 --window 1600:2400 --raw-spread -o"
        self.mudlark(f"predict-seismic {arguments} ragged-alone")
        self.assert_ends(self.submit(f"{arguments} ragged-shared"), 0)
        self.assert_same_volumes("ragged-alone", "ragged-shared")

    def test_a_failed_rename_loses_nothing_and_a_users_jars_join_ours(self):
        classes = self.work / "classes"
        subprocess.run([JAVA_BIN / "javac", "-proc:none", "-cp", f"{SPARK_JARS}/*", "-d", classes, HELPERS / "FailingRename.java"], check=True)
        subprocess.run([JAVA_BIN / "jar", "cf", self.work / "failing.jar", "-C", classes, "."], check=True)
        folder = self.work / "failing"
        folder.mkdir()
        for name in VOLUMES:
            (folder / name).write_text("old " + name)
        spark = "--jars failing.jar --conf spark.hadoop.fs.failing.impl=FailingRename"
        self.assert_ends(self.submit(f"{spark} -- model.mudnet survey.sgy --window 1600:1700 -o failing://{folder}"), 1)
        self.assertIn("Any earlier ones are unchanged", self.log.read_text())
        self.assertEqual([(folder / name).read_text() for name in VOLUMES], ["old " + name for name in VOLUMES])
        self.assertEqual(sorted(file.name for file in folder.glob("_parts-*/new/*")), VOLUMES)

    def test_hdfs_with_a_cut_file_and_horizons_over_earlier_volumes(self):
        file = np.fromfile(self.work / "survey.sgy", ">i4")
        traces = file[900:].reshape(-1, 1060)
        traces[:, 45:47] = traces[:, 47:49] @ [[15, 20], [20, -15]] + [450_000, 6_400_000]
        (self.work / "cut.sgy").write_bytes(file.tobytes()[:-100])
        picks = [f"{i} {j} {1800 + 3.1 * i + j}\n" for i in range(1, 26, 2) for j in range(1, 60, 2)]
        (self.work / "top.txt").write_text("".join(picks))
        options = "--whole-traces --window TOP-20:TOP+40 --cut-off 6000 --below"
        self.mudlark(f"predict-seismic model.mudnet cut.sgy {options} --horizon TOP=top.txt -o cut-alone")
        (self.work / "hdfs").mkdir()
        (self.work / "hdfs/mean.sgy").write_text("old")
        command = [JAVA_BIN / "java", "-cp", f"{SPARK_JARS}/*:{HDFS_JARS}/*", HELPERS / "LoopbackHdfs.java"]
        with subprocess.Popen(
            [*command, self.work, "model.mudnet", "cut.sgy", "top.txt", "hdfs"], stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True
        ) as cluster:
            hdfs = next(line.strip() for line in cluster.stdout if line.startswith("hdfs://"))
            options += f" --horizon TOP={hdfs}/top.txt"
            self.assert_ends(self.submit(f"{hdfs}/model.mudnet {hdfs}/cut.sgy {options} --parts 5 -o {hdfs}/hdfs"), 0)
            cluster.communicate()
        names = files_below(self.work / "hdfs")
        self.assertEqual(names, sorted(set(files_below(self.work / "cut-alone")) - {"tables/map-summary.csv", "tables/run.json"}))
        self.assertLessEqual({*VOLUMES, "probability.sgy", "tables/map.csv", "maps/thickness.zmap"}, set(names))
        self.assertEqual(filecmp.cmpfiles(self.work / "cut-alone", self.work / "hdfs", names, shallow=False)[0], names)

    def test_the_input_is_not_overwritten(self):
        (self.work / "kept").mkdir()
        os.link(self.work / "survey.sgy", self.work / "kept/mean.sgy")
        (self.work / "link").symlink_to("kept")
        self.assert_ends(self.submit("model.mudnet kept/mean.sgy -o link"), 2)
        self.assertIn("would be overwritten", self.log.read_text())
        self.assertEqual(os.listdir(self.work / "kept"), ["mean.sgy"])


unittest.main(argv=sys.argv[:1] + sys.argv[5:], verbosity=2)
