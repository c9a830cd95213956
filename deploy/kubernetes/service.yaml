apiVersion: v1
kind: Service
metadata:
  name: tline
spec:
  selector: { app.kubernetes.io/name: tline }
  ports:
    - { name: http, port: 80, targetPort: http }
