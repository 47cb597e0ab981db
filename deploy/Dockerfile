# An image for Spark on Kubernetes. UNTESTED: see docs/cluster.md.
# Build from the top of the checkout, after "mvn package":
#   docker build -f deploy/Dockerfile -t mmsweep .
ARG SPARK_IMAGE=apache/spark:4.0.1
FROM ${SPARK_IMAGE}
COPY job/target/mmsweep.jar /opt/mmsweep/mmsweep.jar
COPY conf /opt/mmsweep/conf
