#!/bin/bash
# A sweep on the cores of one node. It needs no MPI.
#
#   sbatch one-node.sbatch INPUT [options of solve]
#
#SBATCH --job-name=paramotopy
#SBATCH --nodes=1 --ntasks=1
#SBATCH --cpus-per-task=8
#SBATCH --time=04:00:00
##SBATCH --partition=NAME --account=NAME
#
# Be warned five minutes before the limit, so as to stop cleanly, requeue and resume:
#SBATCH --signal=B:USR1@300 --requeue --open-mode=append

# Put paramotopy on PATH here, and Java 17 unless it has its own. For example: module load paramotopy

# The rest is the usual job script, whose own #SBATCH lines are only comments by now.
job=$(paramotopy sbatch "$@") && eval "$job"
