"""spark-submit to a ResourceManager with two NodeManagers, which enforce memory limits."""

import gzip
import os
import re
from dataclasses import dataclass

import pytest

from kit import s3, servers
from kit.events import EventLog
from kit.installed import EXAMPLE, ROOT, SPARK_3, jdk_17, recipe
from kit.processes import QUICK_JVM, run
from kit.results import contents, local_run
from kit.spark import Spark

pytestmark = pytest.mark.cluster
slow = pytest.mark.slow
in_both_modes = pytest.mark.parametrize("mode", ["client", "cluster"])

RDF_TYPE = "http://www.w3.org/1999/02/22-rdf-syntax-ns#type"
SHAPES = ROOT / "examples/archipelago.shapes.ttl"
SIZES = {
    "spark.executor.instances": 1,
    "spark.executor.cores": 2,
    "spark.executor.memory": "1g",
    "spark.driver.memory": "1g",
    "spark.default.parallelism": 2,
}


@dataclass(frozen=True)
class Site:
    spark: Spark
    yarn: servers.Yarn
    hdfs: servers.Hdfs

    def submit(self, mode, *arguments, cwd, options=(), settings=None, status=0):
        conf = SIZES | {
            "spark.hadoop.fs.defaultFS": self.hdfs.url,
            "spark.hadoop.dfs.replication": 1,
            "spark.yarn.jars": f"local:{self.spark.home}/jars/*",
            "spark.yarn.report.interval": "200ms",
            "spark.yarn.am.waitTime": "10min",
            "spark.network.timeout": "10min",
            "spark.driver.extraJavaOptions": QUICK_JVM,
            "spark.executor.extraJavaOptions": QUICK_JVM,
            "spark.yarn.am.extraJavaOptions": QUICK_JVM,
        }
        return self.spark.submit(
            ["--master", "yarn", "--deploy-mode", mode, *options],
            conf | (settings or {}),
            *arguments,
            cwd=cwd,
            status=status,
            HADOOP_CONF_DIR=self.yarn.conf,
        )

    def printed(self, mode, done) -> str:
        if mode == "client":
            return done.stdout
        (only,) = self.yarn.outputs_of_last_driver()
        return only


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    spark, folder = Spark(SPARK_3, jdk_17()), tmp_path_factory.mktemp("site")
    with servers.hdfs(spark, folder) as hdfs, servers.yarn(spark, folder) as yarn:
        hdfs.upload(EXAMPLE, "/crawl/archipelago.nq")
        hdfs.upload(SHAPES, "/shapes.ttl")
        yield Site(spark, yarn, hdfs)


def test_the_emr_step(site, endpoint, bucket, tmp_path):
    step = [
        word.replace("s3://BUCKET", "s3a://lake") for word in recipe("emr/steps.json")[0]["Args"]
    ]
    settings = recipe("emr/configurations.json")[0]["Properties"] | SIZES
    settings |= s3.s3a_settings(endpoint)
    for key in ("access.key", "secret.key", "session.token"):
        settings[f"spark.hadoop.fs.s3a.{key}"] = s3.KEY
    bucket.upload_file(EXAMPLE, "crawl/archipelago.nq")
    mode, call = step[step.index("--deploy-mode") + 1], step[step.index("summarize") :]

    site.submit(mode, *call, cwd=tmp_path, settings=settings)

    expected = local_run(tmp_path, "summarize", "--model=schemex", EXAMPLE)
    assert contents(s3.download(bucket, "summaries", tmp_path)) == contents(expected)


def test_data_that_fails_the_callers_own_shapes_is_validated_once(site, tmp_path):
    vocabulary, context, more = tmp_path / "v.nt", tmp_path / "c.jsonld", tmp_path / "more.jsonld"
    vocabulary.write_text(
        "<http://example.org/Beacon> <http://www.w3.org/2000/01/rdf-schema#subClassOf>"
        " <http://example.org/Lighthouse> .\n"
    )
    context.write_text('{"@context": {"@vocab": "http://example.org/"}}')
    more.write_text(
        '{"@context": "http://example.org/c", "@id": "http://example.org/g",'
        ' "@graph": {"@id": "http://example.org/buoy", "@type": "Beacon"}}'
    )
    site.hdfs.upload(more, "/more.jsonld")
    call = ["validate", "--shapes", SHAPES, f"--context=http://example.org/c={context}"]

    done = site.submit(
        "cluster",
        *[*call, "--vocabulary=v.nt", "--output=/failed", "/crawl", "/more.jsonld"],
        options=["--files", f"{SHAPES},v.nt,{context}"],
        cwd=tmp_path,
        status=1,
    )

    assert "fluid ended with status 3: " in done.stderr
    assert len(site.yarn.outputs_of_last_driver()) == 1
    expected = contents(
        local_run(tmp_path, *call, "--vocabulary", vocabulary, EXAMPLE, more, status=3)
    )
    assert "buoy" in str(expected["validation/results"])
    assert contents(site.hdfs.download("/failed", tmp_path / "out")) == expected


@slow
def test_the_dataproc_job(site, tmp_path):
    job = recipe("dataproc/workflow.yaml")["jobs"][0]["sparkJob"]
    call = [word.replace("gs://BUCKET", site.hdfs.url) for word in job["args"]]

    site.submit("client", *call, cwd=tmp_path, settings=job["properties"] | SIZES)

    expected = local_run(tmp_path, "summarize", "--model=schemex", EXAMPLE)
    assert contents(site.hdfs.download("/summaries", tmp_path / "out")) == contents(expected)


@slow
@in_both_modes
@pytest.mark.parametrize("command", ["profile", "subset", "tables"])
def test_an_analysis_gives_the_local_result(site, mode, command, tmp_path):
    output = f"/{mode}-{command}"

    site.submit(mode, command, "--output", output, "/crawl", cwd=tmp_path)

    expected = contents(local_run(tmp_path, command, EXAMPLE))
    assert contents(site.hdfs.download(output, tmp_path / "out")) == expected


@slow
@in_both_modes
def test_analyze_prints_the_local_figures(site, mode, tmp_path):
    done = site.submit(mode, "analyze", "/crawl", cwd=tmp_path)

    expected = run(ROOT / "scripts/fluid", "analyze", "--engine=sequential", EXAMPLE).stdout
    assert site.printed(mode, done).endswith(expected)


@slow
@in_both_modes
@pytest.mark.parametrize(
    "call",
    [
        ["show", "RESULT", "<http://example.org/Island>"],
        ["query", "RESULT", "SELECT ?t (COUNT(*) AS ?n) { ?x a ?t } GROUP BY ?t ORDER BY ?t"],
        ["export", "RESULT", "--format=shex"],
        ["diff", "RESULT", "RESULT"],
    ],
    ids=lambda call: call[0],
)
def test_a_result_is_read_as_it_is_locally(site, mode, call, tmp_path):
    local = local_run(tmp_path, "profile", EXAMPLE)
    for file in local.rglob("*.*"):
        site.hdfs.upload(file, str(file))
    call = [word.replace("RESULT", str(local)) for word in call]

    done = site.submit(mode, *call, cwd=tmp_path)

    assert site.printed(mode, done).endswith(run(ROOT / "scripts/fluid", *call).stdout)


@slow
@pytest.mark.parametrize(
    ("call", "status", "attempts"),
    [
        (["profile", "--strict", "--input-format=nquads", "/shapes.ttl"], 1, 2),
        (["profile", "--no-such-option", "/crawl"], 2, 1),
        (["validate", "--shapes=/shapes.ttl", "/crawl"], 3, 1),
    ],
    ids=["failed", "wrong call", "check failed"],
)
def test_the_status_reaches_the_caller(site, call, status, attempts, tmp_path_factory):
    site.submit("client", *call, cwd=tmp_path_factory.mktemp("client"), status=status)
    done = site.submit("cluster", *call, cwd=tmp_path_factory.mktemp("cluster"), status=1)

    assert re.search(f"fluid ended with status {status}: .", done.stderr)
    assert len(site.yarn.outputs_of_last_driver()) == attempts


@slow
def test_an_executor_of_the_recipes_stays_within_its_container(site, tmp_path):
    """Half of one, with the same heap for a core. All of the heap is resident from the start."""
    settings = recipe("emr/configurations.json")[0]["Properties"]
    cores = int(settings["spark.executor.cores"]) // 2
    heap = int(settings["spark.executor.memory"].removesuffix("g")) // 2
    if os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE") < (heap + 6) << 30:
        pytest.skip(f"needs {heap + 6} GB of memory")
    subjects = cores * 1_000_000  # Their statements fill a partition for each core.
    for part in range(cores):
        with gzip.open(tmp_path / f"{part}.nq.gz", "wt", compresslevel=1) as lines:
            lines.writelines(
                f"<e:{n}> <{RDF_TYPE}> <e:T{n % 700}> <e:g{n // 9}> .\n"
                f"<e:{n}> <e:near> <e:{n * n % subjects}> <e:g{n // 9}> .\n"
                f'<e:{n}> <e:p{n % 90}> "text {n}" <e:g{n // 9}> .\n'
                f'<e:{n}> <e:code> "{n * 31}" <e:g{n // 9}> .\n'
                for n in range(part, subjects, cores)
            )
    settings |= SIZES | {
        "spark.executor.cores": cores,
        "spark.executor.memory": f"{heap}g",
        "spark.executor.extraJavaOptions": f"-Xms{heap}g -XX:+AlwaysPreTouch",
    }

    parts = [part.as_uri() for part in tmp_path.glob("*.nq.gz")]
    done = site.submit(
        "client", "profile", "--output=/big", *parts, cwd=tmp_path, settings=settings
    )

    assert f"{4 * subjects:,}" in done.stdout
    assert EventLog(tmp_path).task_outcomes() == {"Success"}
    assert len(EventLog(tmp_path).of("ExecutorAdded")) == 1


@slow
def test_a_profile_survives_a_node_with_speculation_and_dynamic_allocation(site, tmp_path):
    """The last test, since the node stays dead."""
    data = tmp_path / "towns.nq"
    data.write_text(
        "".join(
            f"<e:{n}> <{RDF_TYPE}> <e:T{n % 7}> <e:g> .\n"
            f'<e:{n}> <e:near> <e:{n * n % 3000}> <e:g> .\n<e:{n}> <e:code> "{n % 90}" <e:g> .\n'
            for n in range(2000)
        )
    )
    site.hdfs.upload(data, "/towns.nq")
    site.spark.compile_killer(tmp_path / "killer")
    settings = {
        "spark.plugins": "Killer",
        "spark.killer.at": "ValuePass+1:kill-node",
        "spark.killer.yarn": site.yarn.conf,
        "spark.driver.extraClassPath": tmp_path / "killer",
        "spark.executor.extraClassPath": tmp_path / "killer",
        "spark.yarn.unmanagedAM.enabled": "true",  # So that the node cannot take it along.
        "spark.executor.cores": 1,
        "spark.dynamicAllocation.enabled": "true",
        "spark.dynamicAllocation.minExecutors": 2,
        "spark.dynamicAllocation.maxExecutors": 3,
        "spark.speculation": "true",
        "spark.speculation.quantile": 0.5,
        "spark.speculation.multiplier": 1,
        "spark.shuffle.io.maxRetries": 0,
        "spark.fluid.partitionSize": 1000,
    }

    site.submit(
        "client", "profile", "--output=/towns", "/towns.nq", cwd=tmp_path, settings=settings
    )

    site.yarn.manager.wait_for_line("(A NodeManager is gone)")
    assert EventLog(tmp_path).task_outcomes() & {"FetchFailed", "ExecutorLostFailure"}
    expected = contents(local_run(tmp_path, "profile", data))
    assert contents(site.hdfs.download("/towns", tmp_path / "out")) == expected
