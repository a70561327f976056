# Native co-simulation, and the places of crashes on the soft core too.

FIRMWARE_ONLY += tests/native/firmware/%
