#!/usr/bin/env bash
#SBATCH --job-name=tagline-sweep
#SBATCH --array=0-7
#SBATCH --cpus-per-task=2
#SBATCH --mem=2G
#SBATCH --output=tagline-sweep-%A_%a.log
#
# Runs `tagline sweep` as a Slurm job array, one shard for each task.
#
# usage: sbatch [SBATCH OPTIONS] sweep.sbatch --out DIR [SWEEP OPTIONS] TRACE...
# then:  tagline report DIR -o report.html
#
# Slurm runs a copy of this file, so it cannot find Tagline beside itself: set TAGLINE to the command's path, or put
# `tagline` on the PATH. Every node must see that command, the traces and DIR. Submitting again runs what is missing.
set -euo pipefail

refuse() {
  echo "sweep.sbatch: $1" >&2
  exit 2
}

[[ -n ${SLURM_ARRAY_TASK_ID:-} ]] || refuse "this is not a task of a job array; submit it with sbatch"
tagline=$(command -v "${TAGLINE:-tagline}") ||
  refuse "cannot find '${TAGLINE:-tagline}' on this node; set TAGLINE to the path of the command"

first=${SLURM_ARRAY_TASK_MIN:?}
shard=$((SLURM_ARRAY_TASK_ID - first))
shards=$((SLURM_ARRAY_TASK_MAX - first + 1))
((shards == SLURM_ARRAY_TASK_COUNT)) || refuse "--array must be a range without gaps, such as 0-7"

exec "$tagline" sweep --shard "$shard/$shards" --threads "${SLURM_CPUS_PER_TASK:-1}" "$@"
