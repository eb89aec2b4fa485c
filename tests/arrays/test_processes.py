"""Functions, reforms and errors cross into Dask's worker processes and back."""

import dask.dataframe as dd
import pandas as pd
import pytest
from dask.distributed import Client

from calendrics import DroppedDateError, Reform, arrays


@pytest.mark.exhaustive
@pytest.mark.filterwarnings("default")  # Dask's own are not ours to fail on
def test_a_custom_reform_goes_out_and_its_error_comes_back():
    def weekdays(part, function, reform):
        return pd.Series(function(1924, 3, part["day"], reform, gap="raise"))

    def compute(days):
        parts = dd.from_pandas(pd.DataFrame({"day": days}), npartitions=2)
        church = Reform.starting(1924, 3, 23)
        return parts.map_partitions(weekdays, arrays.weekday, church, meta=(None, "int8")).compute()

    with Client(n_workers=2, threads_per_worker=1, processes=True, dashboard_address=None):
        assert compute([9, 23]).tolist() == [6, 0]
        with pytest.raises(DroppedDateError, match="1924-03-09 was followed by 1924-03-23"):
            compute([9, 10])
