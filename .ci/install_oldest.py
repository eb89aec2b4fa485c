"""Install the oldest version that pyproject.toml allows of all that the tests need."""

import subprocess
import sys
import tomllib

with open("pyproject.toml", "rb") as file:
    project = tomllib.load(file)["project"]

extras = project["optional-dependencies"]
needed = [*project["dependencies"], *extras["numpy"], *extras["locale"], *extras["test"]]
oldest = [requirement.replace(">=", "==") for requirement in needed if ">=" in requirement]
subprocess.run([sys.executable, "-m", "pip", "install", "--quiet", *oldest], check=True)
