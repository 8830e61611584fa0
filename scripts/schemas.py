"""Write the JSON Schemas in schemas/ from the model."""

import json
from pathlib import Path
from typing import Any

from unfasten import Job, Plan, Progress


def schemas() -> dict[str, dict[str, Any]]:
    dialect = {"$schema": "https://json-schema.org/draft/2020-12/schema"}
    return {
        f"{kind.__name__.lower()}.schema.json": dialect | kind.model_json_schema() for kind in (Job, Plan, Progress)
    }


if __name__ == "__main__":
    for name, schema in schemas().items():
        path = Path(__file__).parent.parent / "schemas" / name
        path.write_text(json.dumps(schema, indent=2) + "\n", encoding="utf-8", newline="\n")
