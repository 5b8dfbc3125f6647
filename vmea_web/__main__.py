import sys

from vmea_web.cli import main

sys.exit(main())
