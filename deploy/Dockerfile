# An image for Spark on Kubernetes. Never built: see docs/cluster.md.
# Build from the top of the checkout, after "mvn package", and for s3a:// after "mvn -f deploy/s3a.xml":
#   docker build -f deploy/Dockerfile -t mmsweep .
# The image's Spark must be that of your spark-submit, and its Hadoop that of the connectors.
ARG SPARK_IMAGE=apache/spark:4.3.0
FROM ${SPARK_IMAGE}
COPY job/target/mmsweep.jar /opt/mmsweep/mmsweep.jar
COPY conf /opt/mmsweep/conf
# A pattern may match nothing, so the folder is optional.
COPY connector[s] /opt/spark/jars/
