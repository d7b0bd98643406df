cushioned_pile_raft = executable('cushioned_pile_raft', 'cushioned_pile_raft.c',
  dependencies: periodic_dep)
