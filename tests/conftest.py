import os
from pathlib import Path

from hypothesis import settings

# Tests neither fill the user's cache nor depend on the user's locale.
os.environ.setdefault("SHOSA_CACHE_DIR", str(Path(__file__).parent.parent / ".pytest_cache" / "shosa"))
os.environ["SHOSA_LANG"] = "en"

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=50)
settings.load_profile("seeded")
