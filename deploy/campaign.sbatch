#!/usr/bin/env bash
# One shard of a campaign for each task of a Slurm job array. deploy/slurm-campaign submits it.
#   campaign.sbatch DIR [arguments of arden campaign...]
#SBATCH --job-name=arden
set -uo pipefail

folder=$1
shift
shard=$((SLURM_ARRAY_TASK_ID - SLURM_ARRAY_TASK_MIN + 1))
jobs=(--jobs "${SLURM_CPUS_PER_TASK:-1}")
for argument; do
  [[ $argument != --jobs && $argument != --jobs=* ]] || jobs=()
done
exec "${ARDEN:-arden}" campaign --shard "$shard/$SLURM_ARRAY_TASK_COUNT" "${jobs[@]}" \
  --out "$folder/shard-$shard" "$@"
