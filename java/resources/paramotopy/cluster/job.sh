# shellcheck shell=bash disable=SC2154 # JobScript.java puts the variables before this.

# Takes the next run folder. A link named after the job finds it again after a requeue.
if [[ -z $run ]]; then
  link=$runs/job${SLURM_JOB_ID:?submit this script with sbatch}
  if ((${SLURM_RESTART_COUNT:-0} == 0)) || [[ ! -d $link ]]; then
    mkdir -p "$runs" || exit
    n=0
    for folder in "$runs"/run*; do
      [[ $folder =~ /run([1-9][0-9]*)$ ]] && ((BASH_REMATCH[1] > n)) && n=${BASH_REMATCH[1]}
    done
    until [[ ! -e $runs/run$n ]] && mkdir "$runs/run$n"; do
      [[ -e $runs/run$((n++)) ]] || exit
    done
    ln -sfn "run$n" "$link" || exit
  fi
  run=$runs/$(readlink "$link")
fi

if [[ -f $run/state/run ]]; then
  echo "Continuing $run, with the input and settings that it began with." >&2
  command=(resume "$run" "${resume_options[@]}")
else
  command=(solve "$input" --run "$run" "${solve_options[@]}")
fi

launch=(srun --wait=60 ${SLURM_CPUS_PER_TASK:+"--cpus-per-task=$SLURM_CPUS_PER_TASK"})
((${SLURM_NTASKS:-1} == 1 && ${SLURM_JOB_NUM_NODES:-1} == 1)) || launch+=(${mpi:+"--mpi=$mpi"})

# Slurm warns this shell of the time limit. The ranks then finish their batches and exit 75.
"${launch[@]}" "$paramotopy" "${command[@]}" &
step=$!
warned=0
trap 'warned=1; interrupted=1; kill -USR1 "$step" 2>/dev/null' USR1
interrupted=1
while ((interrupted)); do
  interrupted=0
  wait "$step"
  status=$?
done

# A rank that is warned while it is still starting dies of the signal, with nothing lost.
if ((status == 75 || (warned && status > 128))); then
  if ((${SLURM_RESTART_COUNT:-0} < most_requeues)); then
    echo "Job $SLURM_JOB_ID goes back into the queue, and will continue the run by itself." >&2
    scontrol requeue "$SLURM_JOB_ID"
  else
    echo "Not requeued again. To go on: paramotopy sbatch $run" >&2
  fi
elif [[ -n ${link-} ]] && rmdir "$run" 2>/dev/null; then
  rm "$link" # The job failed before it began the run.
fi
exit "$status"
