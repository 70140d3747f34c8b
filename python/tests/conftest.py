import signal

import pytest

pytest.register_assert_rewrite("kit")

from kit.sessions import classic_session, connect_session  # noqa: E402


def pytest_addoption(parser):
    parser.addoption("--slow", action="store_true", help="also run the tests marked as slow")


def pytest_configure():
    # Stops the fixtures' servers also when the run is ended from outside.
    signal.signal(signal.SIGTERM, signal.default_int_handler)


def pytest_runtest_setup(item):
    if item.get_closest_marker("slow") and not item.config.getoption("slow"):
        pytest.skip("It is slow. Run scripts/test --slow.")


def pytest_collection_modifyitems(items):
    def is_wanted(item):
        only = item.get_closest_marker("only")
        return not only or item.callspec.params["spark"] in only.args

    items[:] = filter(is_wanted, items)


@pytest.fixture(scope="session", params=["classic", "connect"])
def spark(request, tmp_path_factory):
    """Each kind of session in turn, as the running one. The marker `only` chooses one."""
    start = classic_session if request.param == "classic" else connect_session
    with start(tmp_path_factory.mktemp(request.param)) as session:
        yield session
