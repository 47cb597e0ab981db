"""Writes a frame at 410.1 s with each type of time. Needs pyarrow."""

import pyarrow as pa
import pyarrow.parquet as pq

for name, time in {
    "float": pa.array([410.1] * 2, pa.float32()),
    "ms": pa.array([410_100] * 2, pa.duration("ms")),
    "ns": pa.array([410_100_000_000] * 2, pa.duration("ns")),
}.items():
    columns = {"timestep_time": time, "vehicle_id": ["a", "b"], "vehicle_x": [0.0, 30.0], "vehicle_y": [0.0, 0.0]}
    pq.write_table(pa.table(columns), f"{name}.parquet")
