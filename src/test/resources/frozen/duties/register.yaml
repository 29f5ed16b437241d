format: 1
waivers:
  - {facility: logged-rig, finding: notice.late, row: [V-1, 2024-05-01], until: 2024, reason: The link to shore was down}
  - {facility: logged-rig, finding: another-pack.duty, row: X, until: 2024, reason: For a pack that is not in use}
