# Flags for 'gcloud dataproc batches submit spark --flags-file'. See docs/clusters.md.
--jar: gs://BUCKET/fluid.jar
--version: "2.3"
--ttl: 24h
--properties:
  # Dataproc Serverless fails an application that sets shuffle properties.
  spark.fluid.defaults: "false"
  spark.dynamicAllocation.enabled: "false"
  spark.executor.instances: "7"
  spark.executor.cores: "4"
  spark.executor.memory: 20g
  spark.dataproc.executor.disk.size: 375g
  spark.driver.memory: 8g
  spark.default.parallelism: "28"
