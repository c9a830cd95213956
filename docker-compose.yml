# nginx on http://localhost:5080, in front of two replicas.
name: tline

x-replica: &replica
  build: .
  environment:
    TLine__TrustedProxies: 172.28.50.0/24
  mem_limit: 1g
  read_only: true
  tmpfs: [/tmp]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  # Longer than TLine__ShutdownSeconds, which is 25.
  stop_grace_period: 30s
  restart: unless-stopped

services:
  tline-1: *replica
  tline-2: *replica

  gateway:
    image: nginx:stable-alpine
    # TLine has no authentication, so the port stays local until the gateway has some.
    ports: ["127.0.0.1:5080:8080"]
    volumes: ["./deploy/nginx.conf:/etc/nginx/conf.d/default.conf:ro"]
    mem_limit: 128m
    stop_grace_period: 30s
    restart: unless-stopped
    depends_on:
      # nginx looks the replicas up once, so it restarts when they are replaced.
      tline-1: { condition: service_healthy, restart: true }
      tline-2: { condition: service_healthy, restart: true }

networks:
  default:
    ipam:
      config: [{ subnet: 172.28.50.0/24 }]
