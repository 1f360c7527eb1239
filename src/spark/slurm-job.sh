#!/bin/bash
#SBATCH --nodes=4 --ntasks-per-node=1 --cpus-per-task=32 --mem=16G --time=2:00:00
#
# Starts a Spark cluster that lasts as long as the job, and runs a census on it. It has not been run
# under Slurm. It needs a home directory that all nodes share, and a ppcat that is built already: run
# ./ppcat --version once, where Maven can reach its repository. If time runs out, submit it again.
set -euo pipefail
export SPARK_HOME=$HOME/spark

# Other users of a node can read command lines, so the secret goes only into files that you alone
# can read. Java reads the driver's copy through @FILE. Never give it with --conf.
private=$(mktemp -d "$HOME/.spark-job.XXXXXX")
trap 'rm -r "$private"' EXIT
secret=$(od -An -N32 -tx1 /dev/urandom | tr -d ' \n')
# The secret does not guard the master's REST port, which takes jobs and is open by default since
# Spark 4.1. Nor does it guard the web pages of the master and the workers: those stay readable, but
# cannot kill the run. Traffic is not encrypted.
cat > "$private/spark.conf" <<END
spark.authenticate=true
spark.authenticate.secret=$secret
spark.master.rest.enabled=false
spark.ui.killEnabled=false
END
sed 's/^/-D/' "$private/spark.conf" > "$private/java.options"
export PPCAT_JAVA_OPTS=@$private/java.options

master=spark://$(hostname):7077
"$SPARK_HOME/bin/spark-class" org.apache.spark.deploy.master.Master \
  --properties-file "$private/spark.conf" --host "$(hostname)" &
# Some versions of Slurm, beginning with 22.05, do not take -c from the job.
srun -c "$SLURM_CPUS_PER_TASK" "$SPARK_HOME/bin/spark-class" org.apache.spark.deploy.worker.Worker \
  --properties-file "$private/spark.conf" --cores "$SLURM_CPUS_PER_TASK" --memory 8g \
  --work-dir "${TMPDIR:-/tmp}/spark-$SLURM_JOB_ID" "$master" &
sleep 30
./ppcat generate --n 13 --yes --cluster "$master" \
  --conf spark.executor.memory=8g --conf spark.ppcat.waitSeconds=300
